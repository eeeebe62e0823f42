/** The hot loops: exact dynamics of the contact process and of its conserved form. */
@NullMarked
package plateau.physics.kernel;

import org.jspecify.annotations.NullMarked;
