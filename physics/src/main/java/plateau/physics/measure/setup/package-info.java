/** What the measures of the contact process share before they run: checks, rough scales and the choice of kernel. */
@NullMarked
package plateau.physics.measure.setup;

import org.jspecify.annotations.NullMarked;
