/** Opening, saving and exporting from a window. */
@NullMarked
package pantograph.ui.file;

import org.jspecify.annotations.NullMarked;
