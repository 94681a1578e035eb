/** Connector routing as pure functions: the same shapes and intent always give the same route. */
@NullMarked
package pantograph.route;

import org.jspecify.annotations.NullMarked;
