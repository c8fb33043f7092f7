/** The stages that move all panels together: first as patches, then as exact shapes. */
@NullMarked
package org.planish.panel.optimise;

import org.jspecify.annotations.NullMarked;
