/** Event sourcing that notices damage: the journal's engine, its audit, the snapshots and the actors' base class. */
@NullMarked
package plateau.actors.journal;

import org.jspecify.annotations.NullMarked;
