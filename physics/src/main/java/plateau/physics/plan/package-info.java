/** What a campaign asks for, as plain values: sweeps, points, their parameters and the kinds of graph. */
@NullMarked
package plateau.physics.plan;

import org.jspecify.annotations.NullMarked;
