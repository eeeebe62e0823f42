package plateau.actors.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.pcollections.HashTreePMap;
import plateau.actors.Campaigns;
import plateau.actors.aggregator.PointPlan;
import plateau.actors.journal.EventSourcedState;
import plateau.actors.schedule.PointSpeed;

class HistoriesTest {
    @Provide
    Arbitrary<List<SweepHistory.Event>> sweepEvents() {
        Arbitrary<String> keys = Arbitraries.of("a", "b", "ç");
        Arbitrary<PointSpeed> speeds = Arbitraries.doubles()
                .list()
                .ofSize(4)
                .map(values -> new PointSpeed(values.get(0), values.get(1), values.get(2), values.get(3)));
        return Arbitraries.<SweepHistory.Event>oneOf(
                        Combinators.combine(keys, speeds).as(SweepHistory.SpeedMeasured::new),
                        Combinators.combine(keys, Arbitraries.strings()).as(SweepHistory.GivenUp::new),
                        Arbitraries.just(new SweepHistory.GivenUpCleared()))
                .list()
                .ofMaxSize(8);
    }

    @Property(seed = "1", tries = 100)
    void aSweepsEventsAndSnapshotsComeBack(@ForAll("sweepEvents") List<SweepHistory.Event> events) throws IOException {
        assertComesBack(SweepHistory.DEFINITION, events);
    }

    @Property(seed = "2", tries = 50)
    void aCampaignsEventsAndSnapshotsComeBack(@ForAll Map<String, String> kernels) throws IOException {
        assertComesBack(KernelRegister.DEFINITION, List.of(new KernelRegister.Planned(kernels)));
    }

    @Example
    void theLayoutOfASpeedIsFixed() {
        SweepHistory.Event measured = new SweepHistory.SpeedMeasured("k", new PointSpeed(1, 2, 4, 8));
        assertThat(HexFormat.of().formatHex(SweepHistory.DEFINITION.events().encode(measured)))
                .isEqualTo("50000000016b3ff0000000000000400000000000000040100000000000004020000000000000");
    }

    @Example
    void onlyNewPointsAreAdmitted() {
        List<PointPlan> plans = PointPlan.of(Campaigns.small(1, 1).sweeps().get(0));
        String known = plans.get(0).key();
        String kernel = plans.get(0).measurement().kernel();
        assertThat(new KernelRegister(HashTreePMap.singleton(known, kernel))
                        .admit(plans)
                        .kernels())
                .containsOnlyKeys(plans.get(1).key());
    }

    private static <E, S> void assertComesBack(EventSourcedState<E, S> definition, List<E> events) throws IOException {
        S state = definition.empty();
        for (E event : events) {
            assertThat(definition.events().decode(definition.events().encode(event)))
                    .isEqualTo(event);
            state = definition.fold().apply(state, event);
            assertThat(definition.snapshots().decode(definition.snapshots().encode(state)))
                    .isEqualTo(state);
        }
    }
}
