/** A scan's colour, from its vertices or its textures, and the tape that is marked on it. */
@NullMarked
package org.planish.scan.colour;

import org.jspecify.annotations.NullMarked;
