/** Turns points into triangles. */
@NullMarked
package org.planish.scan.cloud;

import org.jspecify.annotations.NullMarked;
