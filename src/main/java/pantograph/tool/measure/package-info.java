/** The tools of technical drawing: dimensions, guides, posing, and the axes of nested transforms. */
@NullMarked
package pantograph.tool.measure;

import org.jspecify.annotations.NullMarked;
