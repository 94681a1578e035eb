/** The grid, and drawing things towards it and towards other shapes. */
@NullMarked
package pantograph.tool.snap;

import org.jspecify.annotations.NullMarked;
