/** True-shape nesting on sheets and rolls. */
@NullMarked
package org.planish.pattern.nest;

import org.jspecify.annotations.NullMarked;
