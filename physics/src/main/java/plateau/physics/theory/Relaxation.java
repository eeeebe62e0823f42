package plateau.physics.theory;

import java.util.Arrays;

/**
 * The density in time on a large graph, from sites filled at random. To first order in 1/z:
 *
 * <pre>
 * dφ/dt = λφ(1 − φ) − φ − (2λ²/z)(1 − φ)²·u        du/dt = φ − 2u/(1 − φ)
 * </pre>
 */
public record Relaxation(Expansion expansion, double lambda, double initial) {
    /** From the full state, 1 − φ = t and u = t/3 at short times. */
    private static final double FORGETTING_WHEN_FULL = 2.0 / 3;

    /** The density at ascending times; NaN from where the first-order equation fails. */
    public double[] at(double... times) {
        double coupling = 2 * lambda * lambda * expansion.weight(1);
        if (coupling == 0) {
            MeanField meanField = new MeanField(lambda);
            return Arrays.stream(times)
                    .map(time -> meanField.relaxation(initial, time))
                    .toArray();
        }
        MemoryEquation equation = new MemoryEquation(
                (phi, memory) -> phi * (lambda * (1 - phi) - 1) - coupling * (1 - phi) * (1 - phi) * memory,
                (phi, memory) -> phi >= 1 ? FORGETTING_WHEN_FULL : 2 * memory / (1 - phi));
        return equation.solve(initial, times);
    }

    /** The rough uncertainties of the densities that {@link #at} gave for these times. */
    public double[] uncertainties(double[] times, double[] densities) {
        double missing = new BestEstimate(expansion).missingOrders(lambda);
        MeanField meanField = new MeanField(lambda);
        double[] uncertainties = new double[times.length];
        Arrays.setAll(uncertainties, i -> missing * Math.abs(densities[i] - meanField.relaxation(initial, times[i])));
        return uncertainties;
    }
}
