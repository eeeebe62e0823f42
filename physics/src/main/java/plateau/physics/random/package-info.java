/** Named, resumable streams of random numbers. */
@NullMarked
package plateau.physics.random;

import org.jspecify.annotations.NullMarked;
