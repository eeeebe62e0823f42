/** Reads a table that gives the sites of a network their rates of death. */
@NullMarked
package plateau.app.network.rates;

import org.jspecify.annotations.NullMarked;
