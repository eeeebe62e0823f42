/** The cells of CSV files. */
@NullMarked
package plateau.app.csv;

import org.jspecify.annotations.NullMarked;
