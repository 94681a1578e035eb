/** The state of one editing session, without Swing. Its subpackages hold the gestures and commands. */
@NullMarked
package pantograph.tool;

import org.jspecify.annotations.NullMarked;
