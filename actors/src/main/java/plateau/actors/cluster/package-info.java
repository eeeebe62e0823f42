/**
 * Remote workers, over Akka Cluster. Each has a {@code WorkerProxy} on the coordinator, which talks to its {@code
 * WorkerSupervisor}. Every message between them may be lost or repeated.
 */
@NullMarked
package plateau.actors.cluster;

import org.jspecify.annotations.NullMarked;
