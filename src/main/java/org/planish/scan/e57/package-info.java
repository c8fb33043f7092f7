/** E57 point clouds, after ASTM E2807. */
@NullMarked
package org.planish.scan.e57;

import org.jspecify.annotations.NullMarked;
