/** The formats that the program reads and writes, and choosing among them. */
@NullMarked
package pantograph.format;

import org.jspecify.annotations.NullMarked;
