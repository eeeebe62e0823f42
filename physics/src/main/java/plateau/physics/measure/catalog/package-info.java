/** The lists of all measures and of all kernels. */
@NullMarked
package plateau.physics.measure.catalog;

import org.jspecify.annotations.NullMarked;
