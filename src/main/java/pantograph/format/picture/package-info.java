/** Pictures made of pixels: PNG out, and PNG, JPEG, WebP or GIF in to be embedded. */
@NullMarked
package pantograph.format.picture;

import org.jspecify.annotations.NullMarked;
