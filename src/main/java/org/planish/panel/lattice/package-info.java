/** Two families of fair lines on a triangle mesh of any shape, which part it into quads. */
@NullMarked
package org.planish.panel.lattice;

import org.jspecify.annotations.NullMarked;
