/** Results for people: the table in a terminal, and the page with its figures. */
@NullMarked
package plateau.app.report;

import org.jspecify.annotations.NullMarked;
