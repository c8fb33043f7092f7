/** From optimised shapes to moulds, blanks and the list of panels. */
@NullMarked
package org.planish.panel.mould;

import org.jspecify.annotations.NullMarked;
