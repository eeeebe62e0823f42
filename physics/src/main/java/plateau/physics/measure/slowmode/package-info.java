/** Parts of a network that seldom or never reach each other. */
@NullMarked
package plateau.physics.measure.slowmode;

import org.jspecify.annotations.NullMarked;
