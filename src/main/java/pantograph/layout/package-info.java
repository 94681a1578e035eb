/** Automatic layout with the Eclipse Layout Kernel. */
@NullMarked
package pantograph.layout;

import org.jspecify.annotations.NullMarked;
