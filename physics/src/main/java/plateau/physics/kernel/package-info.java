/** The hot loops, in a package for each way of advancing the process. All of them pause when their {@link Effort} is spent. */
@NullMarked
package plateau.physics.kernel;

import org.jspecify.annotations.NullMarked;
