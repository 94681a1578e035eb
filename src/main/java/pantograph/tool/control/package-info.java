/** Routes pointer and key events to the current tool or gesture. */
@NullMarked
package pantograph.tool.control;

import org.jspecify.annotations.NullMarked;
