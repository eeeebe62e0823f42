package plateau.actors.walker;

/**
 * How far a replica has come.
 *
 * @param cursor the ticks of it that the journal holds
 * @param lastLease the lease that advanced it last in this run, or 0; the walker of that lease may still hold it
 */
public record ReplicaPosition(int replica, long cursor, long lastLease) {}
