/** The catalogue of library shapes. Each is one entry in {@code catalogue.txt}. */
@NullMarked
package pantograph.stencil;

import org.jspecify.annotations.NullMarked;
