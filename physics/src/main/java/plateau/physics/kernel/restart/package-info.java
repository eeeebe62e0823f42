/** The earlier configurations from which a dead process restarts. */
@NullMarked
package plateau.physics.kernel.restart;

import org.jspecify.annotations.NullMarked;
