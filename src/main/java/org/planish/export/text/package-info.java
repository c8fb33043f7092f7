/** Numbers and names as text, the same under every locale. */
@NullMarked
package org.planish.export.text;

import org.jspecify.annotations.NullMarked;
