package plateau.physics.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import plateau.physics.extrapolation.Threshold;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.measure.catalog.SearchPoints;
import plateau.physics.plan.Kernel;
import plateau.physics.plan.Point;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.LimitKind;

/**
 * The conserved process finds λ by itself, so only its number of particles n is chosen. Each round spreads equal work over
 * a wide range of n, up to the largest whose warm-up it can pay for.
 */
record ConservedStrategy(Point subject, int replicas) implements Strategy {
    private static final int POINTS = 6;
    private static final int FEWEST_PARTICLES = 8;
    private static final int LEAST_TOP = 32;

    /** The largest n over the smallest. */
    private static final int RANGE = 48;

    /** A replica lasts at least this many times its warm-up. */
    private static final int WARMUPS = 6;

    /** An attempt takes about as long as this many steps of the lanes. */
    private static final double STEPS_PER_ATTEMPT = 4;

    /** The first fits rest on few points. */
    private static final int FEWEST_ROUNDS = 2;

    @Override
    public Extrapolation withoutAnswer(String why) {
        return Extrapolation.none(FitGroup.overSizes(subject), LimitKind.CRITICAL_POINT, why, List.of());
    }

    @Override
    public List<Visit> first(double guess) {
        return round(History.NONE);
    }

    @Override
    public Proposal after(History history) {
        Optional<Extrapolation> answer = Threshold.criticalPoint(history.entries());
        return new Proposal(
                answer.stream().toList(),
                answer.filter(each -> history.rounds().size() >= FEWEST_ROUNDS),
                false,
                round(history));
    }

    private List<Visit> round(History history) {
        double steps = history.nextSteps() / POINTS;
        int top = LEAST_TOP;
        while (2 * top <= SearchPoints.MOST_PARTICLES && visit(2 * top, 0).steps() <= steps) {
            top *= 2;
        }
        double bottom = Math.max(FEWEST_PARTICLES, (double) top / RANGE);
        Set<Integer> used =
                history.all().stream().map(each -> each.visit().size()).collect(Collectors.toCollection(HashSet::new));
        List<Visit> round = new ArrayList<>();
        for (int point = 0; point < POINTS; point++) {
            int particles = (int) (bottom * StrictMath.pow(top / bottom, (point + history.offset(0)) / POINTS));
            while (!used.add(particles)) {
                particles++;
            }
            round.add(visit(particles, steps));
        }
        return round;
    }

    private Visit visit(int particles, double steps) {
        double warmup =
                (double) Measures.of(SearchPoints.conserved(subject, particles)).warmupTicks();
        return Visit.of(
                particles,
                0,
                Kernel.AUTO,
                replicas,
                Math.max(1000, WARMUPS * warmup),
                warmup,
                STEPS_PER_ATTEMPT * particles,
                steps);
    }
}
