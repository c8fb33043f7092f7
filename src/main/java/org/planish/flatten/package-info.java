/** From a spline surface to its flat twin, with the least worst strain. */
@NullMarked
package org.planish.flatten;

import org.jspecify.annotations.NullMarked;
