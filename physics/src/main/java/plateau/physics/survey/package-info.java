/** Tells whether an average over draws has missed the rare graphs, from many more graphs that are drawn but not simulated. */
@NullMarked
package plateau.physics.survey;

import org.jspecify.annotations.NullMarked;
