/** Turns the sites and edges that a reader found into a network, whatever the format was. */
@NullMarked
package plateau.app.network.build;

import org.jspecify.annotations.NullMarked;
