/** The states of one run, for pictures. */
@NullMarked
package plateau.physics.measure.snapshots;

import org.jspecify.annotations.NullMarked;
