/** The walker, which is the same on the coordinator and on a remote worker, and the leases that it works on. */
@NullMarked
package plateau.actors.walker;

import org.jspecify.annotations.NullMarked;
