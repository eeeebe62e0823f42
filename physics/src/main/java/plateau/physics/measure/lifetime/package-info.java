/** The mean time until the graph is empty. */
@NullMarked
package plateau.physics.measure.lifetime;

import org.jspecify.annotations.NullMarked;
