/** One copy of the contact process on a finite graph, as a list of its particles. */
@NullMarked
package plateau.physics.kernel.scalar;

import org.jspecify.annotations.NullMarked;
