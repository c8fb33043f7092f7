/** What a sheet material can take, and the cards that say so. */
@NullMarked
package org.planish.material;

import org.jspecify.annotations.NullMarked;
