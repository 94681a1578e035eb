/** Says how two versions of a drawing differ, and merges two that come from one. */
@NullMarked
package pantograph.compare;

import org.jspecify.annotations.NullMarked;
