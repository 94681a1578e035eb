/** Editing the points and control handles of a path. */
@NullMarked
package pantograph.tool.points;

import org.jspecify.annotations.NullMarked;
