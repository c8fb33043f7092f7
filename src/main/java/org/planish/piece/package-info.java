/** The result of a job, as a list of pieces with their maps to the plane. */
@NullMarked
package org.planish.piece;

import org.jspecify.annotations.NullMarked;
