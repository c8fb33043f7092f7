/** LAS point clouds, as the ASPRS specifies them. */
@NullMarked
package org.planish.scan.las;

import org.jspecify.annotations.NullMarked;
