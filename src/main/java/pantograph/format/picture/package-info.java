/** Pictures made of pixels: PNG out, and PNG or JPEG in to be embedded. */
@NullMarked
package pantograph.format.picture;

import org.jspecify.annotations.NullMarked;
