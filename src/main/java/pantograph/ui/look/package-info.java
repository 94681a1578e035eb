/** Themes, icons, remembered preferences, and the small widgets that all panels use. */
@NullMarked
package pantograph.ui.look;

import org.jspecify.annotations.NullMarked;
