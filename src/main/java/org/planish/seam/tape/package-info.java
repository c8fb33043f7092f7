/** Follows the middle of lines that were marked on the object with tape or a pen. */
@NullMarked
package org.planish.seam.tape;

import org.jspecify.annotations.NullMarked;
