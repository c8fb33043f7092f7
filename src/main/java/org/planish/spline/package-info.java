/** Bicubic B-spline surfaces: basis, evaluation, trim and curvature. */
@NullMarked
package org.planish.spline;

import org.jspecify.annotations.NullMarked;
