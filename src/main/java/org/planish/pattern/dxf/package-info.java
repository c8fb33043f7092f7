/** Reads pieces and hides from DXF files. */
@NullMarked
package org.planish.pattern.dxf;

import org.jspecify.annotations.NullMarked;
