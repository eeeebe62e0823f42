/** The commands that open a campaign's stored state: {@code run}, {@code resume} and {@code report}. */
@NullMarked
package plateau.app.run;

import org.jspecify.annotations.NullMarked;
