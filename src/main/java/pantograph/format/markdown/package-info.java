/** Finds the code blocks of Markdown. */
@NullMarked
package pantograph.format.markdown;

import org.jspecify.annotations.NullMarked;
