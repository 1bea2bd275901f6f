/** How a plugin declares itself and receives its checked settings. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
