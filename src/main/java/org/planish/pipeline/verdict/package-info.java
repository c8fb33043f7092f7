/** The checks of a measured result against its limits, and the advice that follows. */
@NullMarked
package org.planish.pipeline.verdict;

import org.jspecify.annotations.NullMarked;
