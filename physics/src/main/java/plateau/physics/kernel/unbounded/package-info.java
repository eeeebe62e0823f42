/** One copy of the contact process on an unbounded graph. */
@NullMarked
package plateau.physics.kernel.unbounded;

import org.jspecify.annotations.NullMarked;
