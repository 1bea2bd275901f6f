/** From an engine and a power to an engine of that power, whose losses follow its size. */
@Export
@Version("1.0.0")
@NullMarked
package org.stirlab.studies.scaling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
