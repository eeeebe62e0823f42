/** Reading users' text files in any encoding, and writing files in the background. */
@NullMarked
package plateau.app.files;

import org.jspecify.annotations.NullMarked;
