/** A class for each stage of a job. {@code Pipeline} has their order. */
@NullMarked
package org.planish.pipeline.stage;

import org.jspecify.annotations.NullMarked;
