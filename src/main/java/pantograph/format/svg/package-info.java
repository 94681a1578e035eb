/** Scalable Vector Graphics. */
@NullMarked
package pantograph.format.svg;

import org.jspecify.annotations.NullMarked;
