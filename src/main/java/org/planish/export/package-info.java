/** The files of a run that other programs open, with one writer a format. */
@NullMarked
package org.planish.export;

import org.jspecify.annotations.NullMarked;
