/** What a campaign finds, as plain values. A number that is unknown or does not apply is NaN. */
@NullMarked
package plateau.physics.result;

import org.jspecify.annotations.NullMarked;
