/** Drawing connectors, binding their ends, shaping their routes, and growing a diagram along them. */
@NullMarked
package pantograph.tool.link;

import org.jspecify.annotations.NullMarked;
