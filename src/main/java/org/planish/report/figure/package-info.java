/** The report's figures, as shapes, pictures and text that a template turns into SVG. */
@NullMarked
package org.planish.report.figure;

import org.jspecify.annotations.NullMarked;
