/** One reader for each mesh and point format. Readers repair nothing. */
@NullMarked
package org.planish.scan.read;

import org.jspecify.annotations.NullMarked;
