/**
 * The theory of the contact process: mean field, its expansion in 1/z, and the exact complete graph. Every value is
 * the same on every machine.
 */
@NullMarked
package plateau.physics.theory;

import org.jspecify.annotations.NullMarked;
