/** The curves and surfaces of CAD files. */
@NullMarked
package org.planish.scan.cad.shape;

import org.jspecify.annotations.NullMarked;
