/** Many copies of the contact process at once, one in each bit of a word. */
@NullMarked
package plateau.physics.kernel.lanes;

import org.jspecify.annotations.NullMarked;
