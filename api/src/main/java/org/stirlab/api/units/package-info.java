/** Dimensions, and the units that engineers type. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.units;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
