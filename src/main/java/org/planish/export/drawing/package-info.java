/** The flat pattern as DXF, SVG and PDF. */
@NullMarked
package org.planish.export.drawing;

import org.jspecify.annotations.NullMarked;
