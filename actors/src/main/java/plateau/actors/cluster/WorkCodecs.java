package plateau.actors.cluster;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import plateau.actors.aggregator.LedgerEvent;
import plateau.actors.store.Codec;
import plateau.actors.walker.Effort;
import plateau.actors.walker.Lease;
import plateau.actors.walker.Post;
import plateau.actors.walker.Report;
import plateau.physics.plan.PlanCodec;

/** Leases and reports as bytes. */
final class WorkCodecs {
    static final Codec<Effort> EFFORT = new Codec<>(
            (effort, out) -> {
                out.writeLong(effort.steps());
                out.writeDouble(effort.ticks());
                out.writeLong(effort.busyNanos());
                out.writeLong(effort.overheadNanos());
            },
            in -> new Effort(in.readLong(), in.readDouble(), in.readLong(), in.readLong()));

    private static final Codec<Post> POST = new Codec<>(
            (post, out) -> {
                out.writeInt(post.replica());
                out.writeLong(post.cursor());
                out.writeLong(post.lastLease());
            },
            in -> new Post(in.readInt(), in.readLong(), in.readLong()));

    private static final Codec<Report.Leg> LEG = new Codec<>(
            (leg, out) -> {
                out.writeInt(leg.replica());
                out.writeDouble(leg.position());
                LedgerEvent.BLOCK.optional().write(leg.block(), out);
            },
            in -> new Report.Leg(
                    in.readInt(), in.readDouble(), LedgerEvent.BLOCK.optional().read(in)));

    private static final Codec<Report.Fault> FAULT = new Codec<>(
            (fault, out) -> {
                out.writeInt(fault.replica());
                Codec.TEXT.write(fault.cause(), out);
            },
            in -> new Report.Fault(in.readInt(), Codec.TEXT.read(in)));

    static final Codec<Lease> LEASE = new Codec<>(WorkCodecs::writeLease, WorkCodecs::readLease);
    static final Codec<Report> REPORT = new Codec<>(WorkCodecs::writeReport, WorkCodecs::readReport);

    private WorkCodecs() {}

    private static void writeLease(Lease lease, DataOutputStream out) throws IOException {
        out.writeLong(lease.id());
        Codec.BYTES.write(PlanCodec.toBytes(lease.point()), out);
        Codec.TEXT.write(lease.key(), out);

        out.writeInt(lease.replicas());
        out.writeLong(lease.target());
        out.writeLong(lease.turnNanos());
        POST.list().write(lease.posts(), out);
    }

    private static Lease readLease(DataInputStream in) throws IOException {
        return new Lease(
                in.readLong(),
                PlanCodec.fromBytes(Codec.BYTES.read(in)),
                Codec.TEXT.read(in),
                in.readInt(),
                in.readLong(),
                in.readLong(),
                POST.list().read(in));
    }

    private static void writeReport(Report report, DataOutputStream out) throws IOException {
        out.writeLong(report.lease());
        LEG.list().write(report.legs(), out);
        FAULT.list().write(report.damaged(), out);
        FAULT.optional().write(report.failure(), out);
        EFFORT.write(report.effort(), out);
    }

    private static Report readReport(DataInputStream in) throws IOException {
        return new Report(
                in.readLong(),
                LEG.list().read(in),
                FAULT.list().read(in),
                FAULT.optional().read(in),
                EFFORT.read(in));
    }
}
