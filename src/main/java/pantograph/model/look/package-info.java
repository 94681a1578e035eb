/** Looks that are shared: named styles and the themes that supply them. */
@NullMarked
package pantograph.model.look;

import org.jspecify.annotations.NullMarked;
