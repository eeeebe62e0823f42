/** Pictures of the sites of a graph. They are set pixel by pixel, and so need no display and no fonts. */
@NullMarked
package plateau.app.pictures;

import org.jspecify.annotations.NullMarked;
