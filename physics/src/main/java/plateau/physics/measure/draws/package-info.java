/** Walks on a graph that is drawn at random, and averages over many draws. */
@NullMarked
package plateau.physics.measure.draws;

import org.jspecify.annotations.NullMarked;
