/** The page in a browser on which seams are drawn, and the local server behind it. */
@NullMarked
package org.planish.studio;

import org.jspecify.annotations.NullMarked;
