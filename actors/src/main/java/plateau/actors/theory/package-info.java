/** The actor that computes and caches predictions. */
@NullMarked
package plateau.actors.theory;

import org.jspecify.annotations.NullMarked;
