/** Flat pieces as a cutter needs them: outlines, allowances, marks and the layout. */
@NullMarked
package org.planish.pattern;

import org.jspecify.annotations.NullMarked;
