/** The application and its windows. The subpackages hold the parts of a window. */
@NullMarked
package pantograph.ui;

import org.jspecify.annotations.NullMarked;
