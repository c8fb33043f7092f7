/** Reads the solids and shells of STEP files (ISO 10303-21). */
@NullMarked
package org.planish.scan.cad.step;

import org.jspecify.annotations.NullMarked;
