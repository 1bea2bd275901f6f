/** Couples source, engine, pump, tank and demand, and runs them through the weather. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.composer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
