/** The geometry and the colours that the report and the viewer both show. */
@NullMarked
package org.planish.report.scene;

import org.jspecify.annotations.NullMarked;
