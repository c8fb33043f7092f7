/** Lists of jobs, what is known of their ends, and the table of their results. */
@NullMarked
package org.planish.pipeline.batch;

import org.jspecify.annotations.NullMarked;
