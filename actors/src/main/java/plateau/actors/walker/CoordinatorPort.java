package plateau.actors.walker;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import plateau.actors.store.Content;

/** What a walker needs of the coordinator, local or remote. The methods may block the walker's thread. */
public interface CoordinatorPort {
    /** The checkpoint of a leased replica, if it has one. */
    Optional<InputStream> checkpoint(Lease lease, int replica) throws IOException;

    /** Stores a new checkpoint beside the old one. */
    void stage(Lease lease, int replica, Content checkpoint);

    /** Tells how a long turn is going. */
    void progress(Lease lease, WorkDone work);

    /** Tells of trouble with this machine's Java, and whether the lease is therefore dropped without a report. */
    default boolean withdraws(Lease lease, String trouble) {
        return false;
    }

    /** Ends a lease. */
    void report(LeaseReport report);
}
