/** How far a result lies from its scan, and what forming it asks of the material. */
@NullMarked
package org.planish.piece.measure;

import org.jspecify.annotations.NullMarked;
