/** The actors that add up blocks into points, and points into sweeps. */
@NullMarked
package plateau.actors.aggregator;

import org.jspecify.annotations.NullMarked;
