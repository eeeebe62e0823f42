/** The name of this build of Plateau. */
@NullMarked
package plateau.app.version;

import org.jspecify.annotations.NullMarked;
