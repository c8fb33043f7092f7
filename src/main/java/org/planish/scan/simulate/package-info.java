/** Simulated scans of shapes whose right answers are known. */
@NullMarked
package org.planish.scan.simulate;

import org.jspecify.annotations.NullMarked;
