/** Copies that are cloned and dropped, to reach improbable states. */
@NullMarked
package plateau.physics.kernel.cloning;

import org.jspecify.annotations.NullMarked;
