/** What the formats that describe a graph in text have in common. */
@NullMarked
package pantograph.format.graph;

import org.jspecify.annotations.NullMarked;
