/** Choosing and rearranging the parts of tables and sequence diagrams, by mouse and by keys. */
@NullMarked
package pantograph.tool.part;

import org.jspecify.annotations.NullMarked;
