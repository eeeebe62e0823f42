package plateau.actors.supervisor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.api.StateException;
import plateau.actors.journal.EventSourcedState;
import plateau.actors.store.StateFolder;
import plateau.physics.codec.Codec;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.InvalidPointException;
import plateau.physics.plan.Point;
import plateau.physics.plan.Sweep;
import plateau.physics.replica.Schedule;
import plateau.physics.search.Visit;

/** What a campaign supervisor remembers: every point that was ever planned, by its storage key, with its kernel. */
record KernelRegister(PMap<String, String> kernels) {
    private static final Codec<Map<String, String>> KERNELS = Codec.TEXT.byName();

    static final EventSourcedState<Planned, KernelRegister> DEFINITION = new EventSourcedState<>(
            new KernelRegister(HashTreePMap.empty()),
            (register, planned) -> new KernelRegister(register.kernels.plusAll(planned.kernels())),
            KERNELS.as(Planned::kernels, Planned::new),
            KERNELS.as(KernelRegister::kernels, stored -> new KernelRegister(HashTreePMap.from(stored))));

    /** These points have joined the campaign. */
    record Planned(Map<String, String> kernels) {}

    /**
     * The campaign with every point pinned to the kernel that it began with, or else to today's. A point that the journal
     * has lost is known by its checkpoints.
     *
     * @throws StateException if this release lacks one of the kernels
     */
    Campaign pin(Campaign campaign, StateFolder folder) throws IOException {
        NavigableMap<String, String> sorted = new TreeMap<>(kernels);
        List<Sweep> sweeps = new ArrayList<>();
        for (Sweep sweep : campaign.sweeps()) {
            List<Point> points = new ArrayList<>();
            for (Point point : sweep.points()) {
                String key = Schedule.storageKey(point, sweep.budget());
                Optional<String> stored = kernels.containsKey(key)
                        ? Optional.of(kernels.get(key))
                        : Measures.declaration(point).isSearch()
                                ? ofVisits(point, folder)
                                : folder.checkpoints(key).kernel(point.seed());
                points.add(pinned(point, stored.or(() -> withOtherReplicas(point, sorted))));
            }
            sweeps.add(new Sweep(sweep.name(), points, sweep.budget()));
        }
        return new Campaign(campaign.title(), campaign.seed(), campaign.checkpointInterval(), sweeps);
    }

    /** The entries for those of the points that are not registered yet. */
    Planned admit(List<PointPlan> plans) {
        return new Planned(plans.stream()
                .filter(plan -> !kernels.containsKey(plan.key()))
                .collect(Collectors.toMap(
                        PointPlan::key, plan -> plan.measurement().kernel())));
    }

    /** A search has no checkpoints of its own, and is known by those of a point that it has visited. */
    private static Optional<String> ofVisits(Point subject, StateFolder folder) throws IOException {
        for (String key : folder.storageKeys()) {
            Optional<String> kernel = Visit.isStorageKey(key, subject)
                    ? folder.checkpoints(key).kernel(subject.seed())
                    : Optional.empty();
            if (kernel.isPresent()) {
                return kernel;
            }
        }
        return Optional.empty();
    }

    /** A point with a precision has one storage key for each number of replicas, and one kernel for all of them. */
    private static Optional<String> withOtherReplicas(Point point, NavigableMap<String, String> kernels) {
        String stem = Schedule.storageStem(point) + "_r";
        return kernels.subMap(stem + "0", stem + ":").values().stream().findFirst();
    }

    /** The point on its stored kernel, or else on today's. */
    static Point pinned(Point point, Optional<String> stored) {
        try {
            return point.pinnedTo(
                    Measures.of(stored.map(point::pinnedTo).orElse(point)).kernel());
        } catch (InvalidPointException e) {
            throw new StateException("Cannot go on: " + e.getMessage());
        }
    }
}
