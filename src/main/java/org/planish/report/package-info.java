/** The report of a run: one page for the workshop, and its figures as files. */
@NullMarked
package org.planish.report;

import org.jspecify.annotations.NullMarked;
