/**
 * The one reader of tables: a {@link org.stirlab.api.table.Grid} splits text into cells, and a
 * {@link org.stirlab.api.table.Table} finds the headings, units, numbers and times in them.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.stirlab.api.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
