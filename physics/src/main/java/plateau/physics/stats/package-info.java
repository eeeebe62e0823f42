/** Exact tallies, and the one error estimator behind every number: binning and the jackknife. */
@NullMarked
package plateau.physics.stats;

import org.jspecify.annotations.NullMarked;
