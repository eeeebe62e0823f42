/** The measures: what each tallies along a run, and the observables that it derives. {@link Measures} lists them. */
@NullMarked
package plateau.physics.measure;

import org.jspecify.annotations.NullMarked;
