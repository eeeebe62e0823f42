/** Amounts and lengths of time as people read and write them, for every command. */
@NullMarked
package plateau.app.text;

import org.jspecify.annotations.NullMarked;
