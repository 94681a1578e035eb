/** Subset fonts for PDF and SVG. They are built from the outlines that the canvas paints, as Java gives no font files. */
@NullMarked
package pantograph.format.font;

import org.jspecify.annotations.NullMarked;
