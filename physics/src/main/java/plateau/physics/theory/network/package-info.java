/** Mean-field and pair approximations on an irregular network: its threshold and its density. */
@NullMarked
package plateau.physics.theory.network;

import org.jspecify.annotations.NullMarked;
