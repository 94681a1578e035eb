/** Turns SVG into editable shapes. */
@NullMarked
package pantograph.format.svg.reader;

import org.jspecify.annotations.NullMarked;
