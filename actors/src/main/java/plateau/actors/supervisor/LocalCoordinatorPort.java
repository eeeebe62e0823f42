package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import plateau.actors.api.StateException;
import plateau.actors.store.ActorEnvironment;
import plateau.actors.store.Content;
import plateau.actors.walker.CoordinatorPort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.WorkDone;

/** How the coordinator's own walkers reach it. A disk that fails ends the run, since no retry would help. */
record LocalCoordinatorPort(ActorEnvironment environment, ActorRef<CampaignSupervisor.Command> campaign)
        implements CoordinatorPort {
    @Override
    public Optional<InputStream> checkpoint(Lease lease, int replica) throws IOException {
        return environment.folder().checkpoints(lease.key()).open(replica);
    }

    @Override
    public void stage(Lease lease, int replica, Content checkpoint) {
        try {
            write(environment.folder().checkpoints(lease.key()).staged(replica, lease.id()), checkpoint);
        } catch (StateException e) {
            environment.abort(e);
            throw e;
        }
    }

    private void write(Path file, Content checkpoint) {
        try (OutputStream out = new BufferedOutputStream(environment.folder().append(file))) {
            checkpoint.writeTo(out);
        } catch (IOException e) {
            throw new StateException(file, e);
        }
    }

    @Override
    public void progress(Lease lease, WorkDone work) {
        campaign.tell(new CampaignSupervisor.TurnProgressed(lease.id(), work));
    }

    @Override
    public void report(LeaseReport report) {
        campaign.tell(new CampaignSupervisor.Reported(report));
    }
}
