/** The command registry as Swing sees it: keys, buttons, menus, the palette and the shortcut list. */
@NullMarked
package pantograph.ui.action;

import org.jspecify.annotations.NullMarked;
