/** The {@code check} command, and its estimates of what a campaign will cost in time and memory. */
@NullMarked
package plateau.app.check;

import org.jspecify.annotations.NullMarked;
