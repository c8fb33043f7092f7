/** The shapes that a panel can have, how each is fitted alone, and a paneling's unknowns. */
@NullMarked
package org.planish.panel.shape;

import org.jspecify.annotations.NullMarked;
