/** Pictures of surfaces, drawn without a display, OpenGL or fonts. */
@NullMarked
package org.planish.report.draw;

import org.jspecify.annotations.NullMarked;
