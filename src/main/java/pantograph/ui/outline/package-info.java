/** The tree of a page's nodes, in step with the selection. */
@NullMarked
package pantograph.ui.outline;

import org.jspecify.annotations.NullMarked;
