/** Reads Graphviz DOT. */
@NullMarked
package pantograph.format.dot;

import org.jspecify.annotations.NullMarked;
