/** Shows what a campaign is doing: the event stream, the status, the progress display and the record of its runs. */
@NullMarked
package plateau.app.monitor;

import org.jspecify.annotations.NullMarked;
