/** The strips around the canvas: toolbar, find bar, page tabs and status bar. */
@NullMarked
package pantograph.ui.bar;

import org.jspecify.annotations.NullMarked;
