/** Cells as spreadsheets put them on the clipboard, and HTML tables. */
@NullMarked
package pantograph.format.sheet;

import org.jspecify.annotations.NullMarked;
