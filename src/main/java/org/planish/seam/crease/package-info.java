/** Finds the sharp lines and cone tips of a scan. */
@NullMarked
package org.planish.seam.crease;

import org.jspecify.annotations.NullMarked;
