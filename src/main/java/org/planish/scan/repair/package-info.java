/** Mends meshes, one kind of defect at a time, and counts what it does. */
@NullMarked
package org.planish.scan.repair;

import org.jspecify.annotations.NullMarked;
