/** Outlines made of Bézier curves: building, measuring, cutting, fitting and their SVG notation. */
@NullMarked
package pantograph.geometry.path;

import org.jspecify.annotations.NullMarked;
