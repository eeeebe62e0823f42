/** The effective λ of the conserved contact process. */
@NullMarked
package plateau.physics.measure.conserved;

import org.jspecify.annotations.NullMarked;
