/** Steady flow through a piece of an exchanger. */
@NullMarked
package org.stirlab.cfd.internal.exchanger;

import org.jspecify.annotations.NullMarked;
