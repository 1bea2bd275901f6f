/** What turns any model's one cycle into the machine that a file describes. */
@NullMarked
package org.stirlab.files.machine;

import org.jspecify.annotations.NullMarked;
