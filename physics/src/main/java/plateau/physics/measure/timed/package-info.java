/** Runs that are looked at at given times: decay and spreading. */
@NullMarked
package plateau.physics.measure.timed;

import org.jspecify.annotations.NullMarked;
