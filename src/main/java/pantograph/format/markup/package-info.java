/** What several formats borrow from the web: XML, CSS, HTML text and data URLs. */
@NullMarked
package pantograph.format.markup;

import org.jspecify.annotations.NullMarked;
