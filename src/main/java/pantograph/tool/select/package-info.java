/** Selecting, and changing the selection by its frame's handles. */
@NullMarked
package pantograph.tool.select;

import org.jspecify.annotations.NullMarked;
