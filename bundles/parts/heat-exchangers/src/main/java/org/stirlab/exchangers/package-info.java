/** Friction and heat-transfer correlations, for exchangers and models of your own. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.exchangers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
