/** The two-point function of a stationary state on a lattice. */
@NullMarked
package plateau.physics.measure.correlations;

import org.jspecify.annotations.NullMarked;
