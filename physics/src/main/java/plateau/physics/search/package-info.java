/** The search for a threshold, as a function from its finished points to its next round. */
@NullMarked
package plateau.physics.search;

import org.jspecify.annotations.NullMarked;
