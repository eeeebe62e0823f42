/** Reading users' text files in any encoding, and saying why one cannot be read. */
@NullMarked
package plateau.app.files;

import org.jspecify.annotations.NullMarked;
