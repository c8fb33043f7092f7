/** What every package needs: input errors, progress, units and repeatable parallel loops. */
@NullMarked
package org.planish.support;

import org.jspecify.annotations.NullMarked;
