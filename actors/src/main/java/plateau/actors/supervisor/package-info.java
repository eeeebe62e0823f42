/** The campaign supervisor, which owns the slots, and the sweep supervisors, which fill them with leases. */
@NullMarked
package plateau.actors.supervisor;

import org.jspecify.annotations.NullMarked;
