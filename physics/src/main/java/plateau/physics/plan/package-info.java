/** What a campaign asks for, as plain values: sweeps, points and their parameters. */
@NullMarked
package plateau.physics.plan;

import org.jspecify.annotations.NullMarked;
