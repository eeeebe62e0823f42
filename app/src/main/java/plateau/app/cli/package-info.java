/** The entry point: the list of commands, help, and the way from an error to an exit code. */
@NullMarked
package plateau.app.cli;

import org.jspecify.annotations.NullMarked;
