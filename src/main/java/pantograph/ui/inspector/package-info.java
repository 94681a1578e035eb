/** The panel that shows and edits the properties of the selection, or of the page. */
@NullMarked
package pantograph.ui.inspector;

import org.jspecify.annotations.NullMarked;
