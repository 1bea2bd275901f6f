/** The server on the standard streams, behind the Python and MATLAB clients. */
@NullMarked
package org.stirlab.operations.internal;

import org.jspecify.annotations.NullMarked;
