/** The parts of a pumping plant: heat sources, pumps, tanks and demands. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.plant;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
