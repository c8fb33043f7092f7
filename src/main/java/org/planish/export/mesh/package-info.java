/** The formed pieces as triangles: OBJ, PLY and GLB. */
@NullMarked
package org.planish.export.mesh;

import org.jspecify.annotations.NullMarked;
