/**
 * Gas cells joined by faces, and solid nodes joined by conductances, on a crank or with free
 * pistons. A model lays an engine out as a {@link org.stirlab.gasnetwork.Circuit} and hands it to
 * {@link org.stirlab.gasnetwork.GasNetwork}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.stirlab.gasnetwork;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
