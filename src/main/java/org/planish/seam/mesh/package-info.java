/** An even mesh of a scan whose edges follow the lines of a graph. */
@NullMarked
package org.planish.seam.mesh;

import org.jspecify.annotations.NullMarked;
