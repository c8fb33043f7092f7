/** Completes a graph: the user's lines, the scan's folds, and the cuts that a shape needs. */
@NullMarked
package org.planish.seam.plan;

import org.jspecify.annotations.NullMarked;
