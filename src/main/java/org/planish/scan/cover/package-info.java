/** Makes the surface that a cover follows from a scan: without its detail, and at a distance. */
@NullMarked
package org.planish.scan.cover;

import org.jspecify.annotations.NullMarked;
