/** The drawing surface: it paints the scene and the overlay, and passes input to the tools. */
@NullMarked
package pantograph.ui.canvas;

import org.jspecify.annotations.NullMarked;
