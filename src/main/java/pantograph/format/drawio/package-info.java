/** Reads and writes draw.io diagrams. */
@NullMarked
package pantograph.format.drawio;

import org.jspecify.annotations.NullMarked;
