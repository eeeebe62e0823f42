/** The quasi-stationary law on an irregular graph, whose restarts are kept apart by the part of the graph that they are on. */
@NullMarked
package plateau.physics.measure.network;

import org.jspecify.annotations.NullMarked;
