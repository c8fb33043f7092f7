/** Faces that are bounded by edges, and how they become one mesh. */
@NullMarked
package org.planish.scan.cad.brep;

import org.jspecify.annotations.NullMarked;
