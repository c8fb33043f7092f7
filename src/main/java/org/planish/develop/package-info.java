/** Changes a sheet's shape until its material can take it. */
@NullMarked
package org.planish.develop;

import org.jspecify.annotations.NullMarked;
