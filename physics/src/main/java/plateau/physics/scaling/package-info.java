/** The threshold from stationary points at several λ: finite-size scaling on lattices, and the peaks of the susceptibility. */
@NullMarked
package plateau.physics.scaling;

import org.jspecify.annotations.NullMarked;
