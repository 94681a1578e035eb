/** The text of a node: styled runs and how they sit in the shape. */
@NullMarked
package pantograph.model.label;

import org.jspecify.annotations.NullMarked;
