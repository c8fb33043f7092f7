/** Least-squares terms, the problem that collects them, and the solvers. */
@NullMarked
package org.planish.solve;

import org.jspecify.annotations.NullMarked;
