/** The formed pieces as exact trimmed faces: STEP and IGES. */
@NullMarked
package org.planish.export.cad;

import org.jspecify.annotations.NullMarked;
