/** Choosing a colour. */
@NullMarked
package pantograph.ui.color;

import org.jspecify.annotations.NullMarked;
