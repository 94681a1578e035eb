/** Operations as functions from one document to the next, and the history of their results. */
@NullMarked
package pantograph.edit;

import org.jspecify.annotations.NullMarked;
