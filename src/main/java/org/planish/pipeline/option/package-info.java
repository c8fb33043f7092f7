/** Every option's declaration, and the readers of values, configs and material cards. */
@NullMarked
package org.planish.pipeline.option;

import org.jspecify.annotations.NullMarked;
