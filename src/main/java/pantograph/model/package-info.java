/** The immutable document: pages, nodes and their content. Edits share whatever they leave alone. */
@NullMarked
package pantograph.model;

import org.jspecify.annotations.NullMarked;
