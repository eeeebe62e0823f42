/** The true stationary state of a process whose empty sites also fill by themselves. */
@NullMarked
package plateau.physics.measure.field;

import org.jspecify.annotations.NullMarked;
