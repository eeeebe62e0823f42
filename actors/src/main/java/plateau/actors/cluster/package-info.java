/**
 * Remote workers, over Akka Cluster. On the coordinator, a liaison stands in for each worker's walkers; on the worker, a
 * foreman stands in for the coordinator. Every message between them may be lost or repeated.
 */
@NullMarked
package plateau.actors.cluster;

import org.jspecify.annotations.NullMarked;
