/** Writes PDF. */
@NullMarked
package pantograph.format.pdf;

import org.jspecify.annotations.NullMarked;
