/** Content that holds parts and lays them out around their text: tables and sequence diagrams. */
@NullMarked
package pantograph.composite;

import org.jspecify.annotations.NullMarked;
