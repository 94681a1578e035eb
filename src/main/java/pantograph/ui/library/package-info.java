/** The library of shapes, the user's own additions to it, and the templates. */
@NullMarked
package pantograph.ui.library;

import org.jspecify.annotations.NullMarked;
