package plateau.physics.comparison;

import java.util.List;
import plateau.physics.result.Curve;
import plateau.physics.result.NetworkThreshold;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;
import plateau.physics.survey.DrawSurvey;

/** The theory of one point. Making it does the costly work; applying it to each new result is cheap. */
public final class Comparison {
    private final Expectation expectation;
    private final List<NetworkThreshold> thresholds;
    private final DrawSurvey survey;

    public Comparison(TheoryPoint point, Expectation expectation) {
        this.expectation = expectation;
        thresholds = point.networks().thresholds(point.point());
        survey = point.networks().surveys().of(point.point());
    }

    /** For a single run, which no theory describes. */
    public Comparison(TheoryPoint point) {
        expectation = Expectation.none(point);
        thresholds = List.of();
        survey = new DrawSurvey.None();
    }

    /** The result with the theory's values, the shifted and theory columns of its curve, and any doubt about its draws. */
    public PointResult applyTo(PointResult measured) {
        PointResult result = survey.applyTo(measured);
        List<Observable> observables =
                result.observables().stream().map(this::withTheory).toList();
        return new PointResult(
                observables,
                result.flags(),
                result.curves().stream().map(this::withTheory).toList(),
                thresholds,
                result.activities(),
                result.residuals());
    }

    /** Roughly the bytes that this comparison holds. */
    public int memory() {
        return expectation.memory();
    }

    private Observable withTheory(Observable observable) {
        return new Observable(observable.name(), observable.estimate(), expectation.value(observable.name()));
    }

    private Curve withTheory(Curve curve) {
        boolean hasTheory = curve.kind() == Curve.Kind.HISTOGRAM || curve.kind() == Curve.Kind.SERIES;
        return hasTheory ? curve.with(expectation.extend(curve.table())) : curve;
    }
}
