package plateau.physics.extrapolation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.physics.result.Estimate;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.FitGroup;
import plateau.physics.result.Flag;
import plateau.physics.result.LimitKind;
import plateau.physics.result.Table;
import plateau.physics.result.TheoryValue;

/**
 * A quantity to extrapolate.
 *
 * @param terms the corrections, the largest first
 * @param firstTermKnown whether the first term is the true form, so that two points may rest on it
 */
record Limit(LimitKind kind, List<Term> terms, boolean firstTermKnown, TheoryValue theory) {
    private static final int CURVE_STEPS = 80;

    Limit(LimitKind kind, List<Term> terms, TheoryValue theory) {
        this(kind, terms, true, theory);
    }

    /** Empty unless two samples are usable. */
    Optional<Extrapolation> of(FitGroup group, List<Sample> all) {
        return of(group, all, 0, List.of());
    }

    /**
     * As above, where the form of the fit holds only from some scale up.
     *
     * @param doubts those that the way of sampling raises
     */
    Optional<Extrapolation> of(FitGroup group, List<Sample> all, long clearFrom, List<Flag> doubts) {
        List<Sample> samples = Sample.usable(all);
        if (samples.size() < 2) {
            return Optional.empty();
        }
        List<Flag> flags = new ArrayList<>(doubts);
        if (all.stream().anyMatch(sample -> sample.flags().contains(Flag.PARTIAL))) {
            flags.add(Flag.PARTIAL);
        }
        List<Sample> clear =
                samples.stream().filter(sample -> sample.scale() >= clearFrom).toList();
        return Optional.of(clear.size() < 2 ? withoutFit(group, samples, flags) : fitted(group, samples, clear, flags));
    }

    private Extrapolation withoutFit(FitGroup group, List<Sample> samples, List<Flag> flags) {
        flags.add(Flag.CRITICAL_REGION);
        return new Extrapolation(
                group,
                kind,
                Estimate.UNKNOWN,
                theory,
                Double.NaN,
                0,
                "none: fewer than two sizes are clear of the critical region",
                flags,
                data(samples, Long.MAX_VALUE),
                Table.EMPTY.with("x", new double[0]).with("value", new double[0]));
    }

    private Extrapolation fitted(FitGroup group, List<Sample> samples, List<Sample> clear, List<Flag> flags) {
        boolean line = firstTermKnown && clear.size() == 2;
        FitRule.Choice choice =
                line ? new FitRule.Choice(new Fit(clear, terms.subList(0, 1)), 1) : FitRule.choose(clear, terms);
        Fit fit = choice.fit();
        fit.samples().forEach(sample -> flags.addAll(sample.flags()));
        if (choice.widening() > 1) {
            flags.add(Flag.NOT_CONVERGED);
        }
        if (clear.size() == 2) {
            flags.add(Flag.TOO_FEW_POINTS);
        }
        return new Extrapolation(
                group,
                kind,
                choice.limit(),
                theory,
                fit.chiSquared(),
                fit.degreesOfFreedom(),
                method(choice, line),
                flags,
                data(samples, fit.samples().get(0).scale()),
                curve(fit));
    }

    private String method(FitRule.Choice choice, boolean line) {
        List<Sample> used = choice.fit().samples();
        String form = choice.fit().terms().stream()
                .map(term -> term.name(kind.scale()))
                .collect(Collectors.joining(", "));
        String range = kind.scale() + " = " + Sample.range(used);
        String method = form + " on " + range;
        return method + (line ? "; two points, bias unchecked" : choice.remark());
    }

    static Table data(List<Sample> samples, double smallestUsed) {
        return Table.EMPTY
                .with("x", samples, Sample::x)
                .with("value", samples, sample -> sample.estimate().value())
                .with("error", samples, sample -> sample.estimate().error())
                .with("used", samples, sample -> sample.scale() >= smallestUsed ? 1 : 0)
                .with("flagged", samples, sample -> sample.flags().isEmpty() ? 0 : 1);
    }

    static Table curve(Fit fit) {
        double[] x = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> fit.samples().get(0).x() * step / CURVE_STEPS)
                .toArray();
        double[] values = IntStream.range(0, x.length)
                .mapToDouble(step -> fit.at(x[step]))
                .toArray();
        return Table.EMPTY.with("x", x).with("value", values);
    }
}
