/** The sewing solve: all faces and lines of a graph, shaped and flattened together. */
@NullMarked
package org.planish.sew;

import org.jspecify.annotations.NullMarked;
