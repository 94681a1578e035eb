/** The command line, and the program's entry point. */
@NullMarked
package pantograph.cli;

import org.jspecify.annotations.NullMarked;
