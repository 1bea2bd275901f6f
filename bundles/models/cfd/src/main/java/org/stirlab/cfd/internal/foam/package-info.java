/** Writes, runs and reads OpenFOAM cases, and knows nothing of engines. */
@NullMarked
package org.stirlab.cfd.internal.foam;

import org.jspecify.annotations.NullMarked;
