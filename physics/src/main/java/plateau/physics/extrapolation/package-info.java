/** Limits across the points of a sweep: infinitely many particles, infinite size and infinite degree. */
@NullMarked
package plateau.physics.extrapolation;

import org.jspecify.annotations.NullMarked;
