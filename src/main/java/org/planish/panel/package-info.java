/** Covers a surface with planes, cylinders, cones and other panels that a shop can make. */
@NullMarked
package org.planish.panel;

import org.jspecify.annotations.NullMarked;
