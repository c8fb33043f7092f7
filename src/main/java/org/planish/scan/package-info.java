/** From a file, as a scanner or a person delivers it, to one clean mesh in millimetres. */
@NullMarked
package org.planish.scan;

import org.jspecify.annotations.NullMarked;
