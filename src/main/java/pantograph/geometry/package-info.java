/** Immutable plane geometry: points, boxes, matrices, outlines and a spatial index. */
@NullMarked
package pantograph.geometry;

import org.jspecify.annotations.NullMarked;
