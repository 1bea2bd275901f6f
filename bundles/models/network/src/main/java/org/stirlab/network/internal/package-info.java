/** The model that places every volume and wall of an engine. */
@NullMarked
package org.stirlab.network.internal;

import org.jspecify.annotations.NullMarked;
