/** From a scanned sheet to a trimmed bicubic B-spline. */
@NullMarked
package org.planish.fit;

import org.jspecify.annotations.NullMarked;
