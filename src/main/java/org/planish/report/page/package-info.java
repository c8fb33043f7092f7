/** The report's sections and tables, and the templates that write them. */
@NullMarked
package org.planish.report.page;

import org.jspecify.annotations.NullMarked;
