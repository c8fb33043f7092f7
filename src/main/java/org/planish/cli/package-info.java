/** The command line. Nothing else prints or exits. */
@NullMarked
package org.planish.cli;

import org.jspecify.annotations.NullMarked;
