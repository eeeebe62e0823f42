/** The conserved contact process. */
@NullMarked
package plateau.physics.kernel.conserved;

import org.jspecify.annotations.NullMarked;
