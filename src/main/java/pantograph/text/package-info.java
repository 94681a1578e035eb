/** The one text layout that serves editing, painting and export. */
@NullMarked
package pantograph.text;

import org.jspecify.annotations.NullMarked;
