/** The {@code predict} command: turns options into questions for the theory actor, and prints or draws the answers. */
@NullMarked
package plateau.app.predict;

import org.jspecify.annotations.NullMarked;
