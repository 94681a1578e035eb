/** What a connector stores: the intent of its ends and course, never the route itself. */
@NullMarked
package pantograph.model.link;

import org.jspecify.annotations.NullMarked;
