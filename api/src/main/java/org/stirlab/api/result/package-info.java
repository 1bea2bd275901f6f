/** Named values, losses and traces, from which every table and plot is made. */
@Export
@Version("1.1.0")
@NullMarked
package org.stirlab.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
