/** The run's folder and the formats that are stored in it, with their migrations. */
@NullMarked
package org.planish.pipeline.store;

import org.jspecify.annotations.NullMarked;
