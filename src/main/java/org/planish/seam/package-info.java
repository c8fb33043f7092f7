/** The graph of seams, darts and folds on a scan. */
@NullMarked
package org.planish.seam;

import org.jspecify.annotations.NullMarked;
