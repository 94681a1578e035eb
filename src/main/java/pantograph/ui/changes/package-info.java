/** Shows how the drawing differs from another version, and the conflicts that a merge has left. */
@NullMarked
package pantograph.ui.changes;

import org.jspecify.annotations.NullMarked;
