package plateau.actors.cluster;

import plateau.actors.aggregator.LedgerEvent;
import plateau.actors.walker.Lease;
import plateau.actors.walker.LeaseReport;
import plateau.physics.codec.Codec;
import plateau.physics.codec.RecordCodecs;
import plateau.physics.plan.PlanCodec;
import plateau.physics.plan.Point;
import plateau.physics.replica.Block;

/** Leases and reports as bytes. */
final class WorkCodecs {
    private static final RecordCodecs RECORDS = RecordCodecs.LONG_TEXTS
            .with(Point.class, Codec.BYTES.as(PlanCodec::toBytes, PlanCodec::fromBytes))
            .with(Block.class, LedgerEvent.BLOCK);

    static final Codec<Lease> LEASE = RECORDS.of(Lease.class);
    static final Codec<LeaseReport> REPORT = RECORDS.of(LeaseReport.class);

    private WorkCodecs() {}
}
