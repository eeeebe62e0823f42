/** The stationary state, and the quasi-stationary state of a process that restarts after each death. */
@NullMarked
package plateau.physics.measure.stationary;

import org.jspecify.annotations.NullMarked;
