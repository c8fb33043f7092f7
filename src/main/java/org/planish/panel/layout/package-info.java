/** Where panels lie: the network of curves on a reference surface, trimmed to its outline. */
@NullMarked
package org.planish.panel.layout;

import org.jspecify.annotations.NullMarked;
