/** Reading text in any encoding, and replacing files so that a crash leaves the old or the new one. */
@NullMarked
package plateau.app.files;

import org.jspecify.annotations.NullMarked;
