/** The values that pass between a running campaign and its caller: settings, events and the outcome. */
@NullMarked
package plateau.actors.api;

import org.jspecify.annotations.NullMarked;
