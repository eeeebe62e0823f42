/** The rates at which sites fill and empty, and the tables of them that kernels read. */
@NullMarked
package plateau.physics.kernel.rates;

import org.jspecify.annotations.NullMarked;
