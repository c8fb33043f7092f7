/** The drawing and the tables from which a bent part is made, for any kind of page. */
@NullMarked
package org.planish.pattern.shop;

import org.jspecify.annotations.NullMarked;
