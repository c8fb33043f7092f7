/** The CSV tables. */
@NullMarked
package org.planish.export.table;

import org.jspecify.annotations.NullMarked;
