/** The exact series of ρ* and λc in 1/z: their generator, the coefficients that it gave, and how they are summed. */
@NullMarked
package plateau.physics.theory.series;

import org.jspecify.annotations.NullMarked;
