/** The log file. Libraries log there too, and never to the console. */
@NullMarked
package plateau.app.log;

import org.jspecify.annotations.NullMarked;
