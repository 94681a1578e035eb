/** Asks the user's own git about drawings, and sets it up for them. */
@NullMarked
package pantograph.format.git;

import org.jspecify.annotations.NullMarked;
