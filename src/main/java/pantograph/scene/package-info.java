/** What is derived from a page: matrices, bounds, spatial indexes, text layouts, and picking through them. */
@NullMarked
package pantograph.scene;

import org.jspecify.annotations.NullMarked;
