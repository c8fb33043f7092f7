/** Finds the flanges and bends of a sheet-metal part, and unfolds them by the bend allowance. */
@NullMarked
package org.planish.sheetmetal;

import org.jspecify.annotations.NullMarked;
