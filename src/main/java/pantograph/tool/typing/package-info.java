/** Editing a label in place on the canvas. */
@NullMarked
package pantograph.tool.typing;

import org.jspecify.annotations.NullMarked;
