/** The tools that make new shapes. */
@NullMarked
package pantograph.tool.draw;

import org.jspecify.annotations.NullMarked;
