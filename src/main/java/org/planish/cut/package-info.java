/** Darts and seams: where a shape is cut, so that each piece can be made from flat sheet. */
@NullMarked
package org.planish.cut;

import org.jspecify.annotations.NullMarked;
