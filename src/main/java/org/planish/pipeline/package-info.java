/** Jobs: their settings, the order of their stages, their folders, and batches of them. */
@NullMarked
package org.planish.pipeline;

import org.jspecify.annotations.NullMarked;
