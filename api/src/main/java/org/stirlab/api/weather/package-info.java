/** Weather files, and the weather that a plant runs through. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.weather;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
