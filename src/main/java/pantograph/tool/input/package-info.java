/** What gestures are given (pointer and keys) and what they give back (marks over the drawing). */
@NullMarked
package pantograph.tool.input;

import org.jspecify.annotations.NullMarked;
