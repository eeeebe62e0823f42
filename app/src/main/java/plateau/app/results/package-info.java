/** The result files of a campaign: their names, their CSV form, and how they are replaced. */
@NullMarked
package plateau.app.results;

import org.jspecify.annotations.NullMarked;
