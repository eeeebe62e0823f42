/** Starts actor systems, and loads the networks that their walkers need. */
@NullMarked
package plateau.actors.system;

import org.jspecify.annotations.NullMarked;
