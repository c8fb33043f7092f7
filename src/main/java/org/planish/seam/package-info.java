/** The graph of seams, darts and folds on a scan, and the mesh that follows it. */
@NullMarked
package org.planish.seam;

import org.jspecify.annotations.NullMarked;
