/** The 3D Manufacturing Format: its core, and the production extension. */
@NullMarked
package org.planish.scan.threemf;

import org.jspecify.annotations.NullMarked;
