package plateau.actors.supervisor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import plateau.actors.journal.EventSourcedState;
import plateau.actors.store.StateFolder;
import plateau.physics.codec.Codec;
import plateau.physics.codec.RecordCodecs;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.KernelVersion;
import plateau.physics.plan.Point;
import plateau.physics.search.Visit;

/**
 * What a search supervisor journals. The rounds could be worked out again from the points, but a later release might plan
 * them differently, and would then leave stored work unused.
 *
 * @param kernels the kernel version of each visit
 */
public record SearchRound(List<Visit> visits, List<String> kernels) {
    private static final Codec<SearchRound> CODEC = RecordCodecs.SHORT_TEXTS
            .with(Kernel.class, Codec.WORD.as(Kernel::name, Kernel::valueOf))
            .of(SearchRound.class);

    static final EventSourcedState<SearchRound, List<SearchRound>> DEFINITION = new EventSourcedState<>(
            List.of(),
            (rounds, round) -> Stream.concat(rounds.stream(), Stream.of(round)).toList(),
            CODEC,
            CODEC.list());

    /** A point that the journal has lost keeps the kernel of its checkpoints. */
    static SearchRound of(List<Visit> visits, Point subject, StateFolder folder) throws IOException {
        List<String> kernels = new ArrayList<>();
        for (Visit visit : visits) {
            Optional<String> stored =
                    folder.checkpoints(visit.storageKey(subject)).kernel(subject.seed());
            kernels.add(KernelRegister.pinned(visit.point(subject), stored)
                    .pinnedKernel()
                    .map(KernelVersion::toString)
                    .orElseThrow());
        }
        return new SearchRound(visits, kernels);
    }

    /** Each pinned to its kernel. */
    List<Point> points(Point subject) {
        return IntStream.range(0, visits.size())
                .mapToObj(index ->
                        KernelRegister.pinned(visits.get(index).point(subject), Optional.of(kernels.get(index))))
                .toList();
    }
}
