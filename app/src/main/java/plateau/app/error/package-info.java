/** Errors that a user can expect, and the exit codes that report them. */
@NullMarked
package plateau.app.error;

import org.jspecify.annotations.NullMarked;
