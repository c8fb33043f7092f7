/** The energies of a paneling, on its cells and on its joints. */
@NullMarked
package org.planish.panel.term;

import org.jspecify.annotations.NullMarked;
