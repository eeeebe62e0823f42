package plateau.actors.cluster;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import plateau.actors.aggregator.LedgerEvent;
import plateau.actors.store.Codec;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.actors.walker.ReplicaPosition;
import plateau.actors.walker.WorkDone;
import plateau.physics.plan.PlanCodec;

/** Leases and reports as bytes. */
final class WorkCodecs {
    static final Codec<WorkDone> WORK = new Codec<>(
            (work, out) -> {
                out.writeLong(work.steps());
                out.writeDouble(work.ticks());
                out.writeLong(work.busyNanos());
                out.writeLong(work.overheadNanos());
            },
            in -> new WorkDone(in.readLong(), in.readDouble(), in.readLong(), in.readLong()));

    private static final Codec<ReplicaPosition> POSITION = new Codec<>(
            (position, out) -> {
                out.writeInt(position.replica());
                out.writeLong(position.cursor());
                out.writeLong(position.lastLease());
            },
            in -> new ReplicaPosition(in.readInt(), in.readLong(), in.readLong()));

    private static final Codec<LeaseReport.Advance> ADVANCE = new Codec<>(
            (advance, out) -> {
                out.writeInt(advance.replica());
                out.writeDouble(advance.position());
                LedgerEvent.BLOCK.optional().write(advance.block(), out);
            },
            in -> new LeaseReport.Advance(
                    in.readInt(), in.readDouble(), LedgerEvent.BLOCK.optional().read(in)));

    private static final Codec<LeaseReport.Fault> FAULT = new Codec<>(
            (fault, out) -> {
                out.writeInt(fault.replica());
                Codec.TEXT.write(fault.cause(), out);
            },
            in -> new LeaseReport.Fault(in.readInt(), Codec.TEXT.read(in)));

    static final Codec<Lease> LEASE = new Codec<>(WorkCodecs::writeLease, WorkCodecs::readLease);
    static final Codec<LeaseReport> REPORT = new Codec<>(WorkCodecs::writeReport, WorkCodecs::readReport);

    private WorkCodecs() {}

    private static void writeLease(Lease lease, DataOutputStream out) throws IOException {
        out.writeLong(lease.id());
        Codec.BYTES.write(PlanCodec.toBytes(lease.point()), out);
        Codec.TEXT.write(lease.key(), out);

        out.writeInt(lease.replicas());
        out.writeLong(lease.target());
        out.writeLong(lease.turnNanos());
        POSITION.list().write(lease.positions(), out);
    }

    private static Lease readLease(DataInputStream in) throws IOException {
        return new Lease(
                in.readLong(),
                PlanCodec.fromBytes(Codec.BYTES.read(in)),
                Codec.TEXT.read(in),
                in.readInt(),
                in.readLong(),
                in.readLong(),
                POSITION.list().read(in));
    }

    private static void writeReport(LeaseReport report, DataOutputStream out) throws IOException {
        out.writeLong(report.lease());
        ADVANCE.list().write(report.advances(), out);
        FAULT.list().write(report.damaged(), out);
        FAULT.optional().write(report.failure(), out);
        WORK.write(report.work(), out);
    }

    private static LeaseReport readReport(DataInputStream in) throws IOException {
        return new LeaseReport(
                in.readLong(),
                ADVANCE.list().read(in),
                FAULT.list().read(in),
                FAULT.optional().read(in),
                WORK.read(in));
    }
}
