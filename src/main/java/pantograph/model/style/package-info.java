/** How a shape is painted: colours, gradients, strokes and shadows. */
@NullMarked
package pantograph.model.style;

import org.jspecify.annotations.NullMarked;
