/** The panel that shows a diagram's text beside the canvas. */
@NullMarked
package pantograph.ui.source;

import org.jspecify.annotations.NullMarked;
