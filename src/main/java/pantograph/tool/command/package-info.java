/** The registry of commands, and those of them that need no window. */
@NullMarked
package pantograph.tool.command;

import org.jspecify.annotations.NullMarked;
