/** Replicas that can pause anywhere, and the ledger that adds up their tallies in any order. */
@NullMarked
package plateau.physics.replica;

import org.jspecify.annotations.NullMarked;
