/** Reads Mermaid flowcharts. */
@NullMarked
package pantograph.format.mermaid;

import org.jspecify.annotations.NullMarked;
