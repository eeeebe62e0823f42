/** What every reader of a network starts from: the file's lines, and what the user said about them. */
@NullMarked
package plateau.app.network.input;

import org.jspecify.annotations.NullMarked;
