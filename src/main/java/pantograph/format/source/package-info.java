/** The diagrams on a page as text: writing them, and bringing them up to date with a changed text. */
@NullMarked
package pantograph.format.source;

import org.jspecify.annotations.NullMarked;
