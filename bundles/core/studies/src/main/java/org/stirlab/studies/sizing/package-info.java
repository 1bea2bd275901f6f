/** From a site and its need for water to sized plants. */
@Export
@Version("1.0.0")
@NullMarked
package org.stirlab.studies.sizing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
