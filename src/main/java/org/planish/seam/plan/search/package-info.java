/** The search for seams and darts on smooth surfaces, by a cheap estimate of strain. */
@NullMarked
package org.planish.seam.plan.search;

import org.jspecify.annotations.NullMarked;
