/** Trees and mind maps: their tidy form, and the edits that grow them. */
@NullMarked
package pantograph.edit.tree;

import org.jspecify.annotations.NullMarked;
