/** Vectors, meshes in flat arrays, and searches on them. */
@NullMarked
package org.planish.geometry;

import org.jspecify.annotations.NullMarked;
