/** How a drive draws itself: shapes in a section through its cylinders, in metres. */
@Export
@Version("1.0.0")
@NullMarked
package org.stirlab.api.drawing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
