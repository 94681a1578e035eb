/** The export dialog, and printing. */
@NullMarked
package pantograph.ui.export;

import org.jspecify.annotations.NullMarked;
