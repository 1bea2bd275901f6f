/** An engine and its parts: gas, drive, heat exchangers and mechanism. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
