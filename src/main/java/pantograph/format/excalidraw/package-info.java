/** Reads Excalidraw drawings and libraries. */
@NullMarked
package pantograph.format.excalidraw;

import org.jspecify.annotations.NullMarked;
