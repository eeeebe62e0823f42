/** The graphs that particles live on: finite ones with numbered sites, and unbounded ones with keyed sites. */
@NullMarked
package plateau.physics.graph;

import org.jspecify.annotations.NullMarked;
