/** The files of a campaign's state: checksummed frames, checkpoints, and the place where damaged parts are kept. */
@NullMarked
package plateau.actors.store;

import org.jspecify.annotations.NullMarked;
