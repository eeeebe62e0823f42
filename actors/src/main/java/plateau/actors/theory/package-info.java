/** The actor that answers for the theory. */
@NullMarked
package plateau.actors.theory;

import org.jspecify.annotations.NullMarked;
