/** Operations on the place, size and form of nodes. */
@NullMarked
package pantograph.edit.shape;

import org.jspecify.annotations.NullMarked;
