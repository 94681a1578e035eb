/** What all formats share: their interfaces, errors, text decoding and safe writing. */
@NullMarked
package pantograph.format.io;

import org.jspecify.annotations.NullMarked;
