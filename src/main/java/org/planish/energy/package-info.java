/** A control net as the unknowns of a problem, and the terms that several stages put on it. */
@NullMarked
package org.planish.energy;

import org.jspecify.annotations.NullMarked;
