/** The stored form of a run. */
@NullMarked
package org.planish.pipeline.store;

import org.jspecify.annotations.NullMarked;
