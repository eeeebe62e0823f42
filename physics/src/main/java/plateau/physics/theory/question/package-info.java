/** The predictions that can be asked for, each with its range and its answer. */
@NullMarked
package plateau.physics.theory.question;

import org.jspecify.annotations.NullMarked;
