/** The whole law of the number of particles, down to the last one. */
@NullMarked
package plateau.physics.measure.tails;

import org.jspecify.annotations.NullMarked;
