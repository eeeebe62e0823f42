/** Figures as plain SVG. Drawing needs no fonts, no display and no library. */
@NullMarked
package plateau.app.plot;

import org.jspecify.annotations.NullMarked;
