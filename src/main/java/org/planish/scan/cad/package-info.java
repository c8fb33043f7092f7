/** B-spline surfaces from IGES and free-form OBJ files. */
@NullMarked
package org.planish.scan.cad;

import org.jspecify.annotations.NullMarked;
