/** Colour emoji from the system's fonts, which Java can shape but not paint. */
@NullMarked
package pantograph.text.emoji;

import org.jspecify.annotations.NullMarked;
