/** What goes out to the clipboard, and what comes in by paste or drop. */
@NullMarked
package pantograph.tool.transfer;

import org.jspecify.annotations.NullMarked;
