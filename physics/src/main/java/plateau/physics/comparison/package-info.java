/** Sets the theory's values and curves beside the results of a point. */
@NullMarked
package plateau.physics.comparison;

import org.jspecify.annotations.NullMarked;
