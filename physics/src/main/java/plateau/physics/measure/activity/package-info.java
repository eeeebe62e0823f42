/** How often each site is occupied. */
@NullMarked
package plateau.physics.measure.activity;

import org.jspecify.annotations.NullMarked;
