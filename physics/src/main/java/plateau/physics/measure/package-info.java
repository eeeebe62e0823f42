/** What every measure provides and may use. Each measure has a package of its own below this one. */
@NullMarked
package plateau.physics.measure;

import org.jspecify.annotations.NullMarked;
