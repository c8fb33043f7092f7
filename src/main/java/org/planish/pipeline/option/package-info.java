/** Options that are declared once and serve the command line, configs and job lists alike. */
@NullMarked
package org.planish.pipeline.option;

import org.jspecify.annotations.NullMarked;
