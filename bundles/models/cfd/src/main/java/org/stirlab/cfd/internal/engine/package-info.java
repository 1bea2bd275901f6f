/** The model of an engine of plates and a gap. */
@NullMarked
package org.stirlab.cfd.internal.engine;

import org.jspecify.annotations.NullMarked;
