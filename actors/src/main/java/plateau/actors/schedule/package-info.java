/** Which replica runs next, and for how long: immutable values, free of actors and clocks. */
@NullMarked
package plateau.actors.schedule;

import org.jspecify.annotations.NullMarked;
