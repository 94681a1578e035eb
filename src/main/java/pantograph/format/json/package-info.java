/** The editor's own file format, streamed with Jackson. */
@NullMarked
package pantograph.format.json;

import org.jspecify.annotations.NullMarked;
