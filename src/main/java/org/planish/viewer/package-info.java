/** A finished run in a 3D window. It shows the report's geometry in the report's colours. */
@NullMarked
package org.planish.viewer;

import org.jspecify.annotations.NullMarked;
