/** What the windows need from the system: threads, folders and stored preferences. */
@NullMarked
package pantograph.ui.system;

import org.jspecify.annotations.NullMarked;
