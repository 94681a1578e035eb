/** Sequence diagrams: their steps, geometry and edits. */
@NullMarked
package pantograph.composite.sequence;

import org.jspecify.annotations.NullMarked;
