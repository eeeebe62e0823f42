/** Formats that declare their sites: Matrix Market, Pajek, GML and GraphML. */
@NullMarked
package plateau.app.network.declared;

import org.jspecify.annotations.NullMarked;
