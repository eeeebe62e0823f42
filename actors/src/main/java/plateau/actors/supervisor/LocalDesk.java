package plateau.actors.supervisor;

import akka.actor.typed.ActorRef;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import plateau.actors.api.StateException;
import plateau.actors.store.Content;
import plateau.actors.store.Surroundings;
import plateau.actors.walker.Desk;
import plateau.actors.walker.Effort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Report;

/** The desk of the coordinator's own walkers. A disk that fails ends the run, since no retry would mend it. */
record LocalDesk(Surroundings surroundings, ActorRef<CampaignSupervisor.Command> campaign) implements Desk {
    @Override
    public Optional<InputStream> checkpoint(Lease lease, int replica) throws IOException {
        return surroundings.folder().checkpoints(lease.key()).open(replica);
    }

    @Override
    public void stage(Lease lease, int replica, Content checkpoint) {
        try {
            write(surroundings.folder().checkpoints(lease.key()).staged(replica, lease.id()), checkpoint);
        } catch (StateException e) {
            surroundings.abort(e);
            throw e;
        }
    }

    private void write(Path file, Content checkpoint) {
        try (OutputStream out = new BufferedOutputStream(surroundings.folder().append(file))) {
            checkpoint.writeTo(out);
        } catch (IOException e) {
            throw new StateException(file, e);
        }
    }

    @Override
    public void pulse(Lease lease, Effort effort) {
        campaign.tell(new CampaignSupervisor.Pulsed(lease.id(), effort));
    }

    @Override
    public void report(Report report) {
        campaign.tell(new CampaignSupervisor.Reported(report));
    }
}
