/** Writes MAT-files. */
@NullMarked
package org.stirlab.matlab.internal;

import org.jspecify.annotations.NullMarked;
