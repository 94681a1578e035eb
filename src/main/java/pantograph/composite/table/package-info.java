/** Tables: their cells, geometry and edits. */
@NullMarked
package pantograph.composite.table;

import org.jspecify.annotations.NullMarked;
