/**
 * What the workbench and the clients can ask for, as JSON. For Stirlab's own bundles; not plugin
 * API.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.stirlab.operations;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
