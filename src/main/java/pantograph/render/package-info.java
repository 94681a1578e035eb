/** The camera, and painting a scene with Java2D. */
@NullMarked
package pantograph.render;

import org.jspecify.annotations.NullMarked;
