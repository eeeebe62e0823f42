/** The binary forms that saved state is made of. */
@NullMarked
package plateau.physics.codec;

import org.jspecify.annotations.NullMarked;
