/** Engine models and the cycles that they compute. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
