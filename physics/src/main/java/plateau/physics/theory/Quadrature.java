package plateau.physics.theory;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A fixed rule made of Gauss–Legendre panels. */
final class Quadrature {
    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(12);

    private final double[] nodes;
    private final double[] weights;

    /** The rule from the first edge to the last, with one panel between each two. */
    Quadrature(double... edges) {
        int perPanel = PANEL.getNumberOfPoints();
        nodes = new double[perPanel * (edges.length - 1)];
        weights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            double start = edges[i / perPanel];
            double halfWidth = (edges[i / perPanel + 1] - start) / 2;
            nodes[i] = start + halfWidth * (1 + PANEL.getPoint(i % perPanel));
            weights[i] = halfWidth * PANEL.getWeight(i % perPanel);
        }
    }

    /** A function's values at the nodes. */
    double[] sample(DoubleUnaryOperator function) {
        return Arrays.stream(nodes).map(function).toArray();
    }

    /** The weights for integrals against the given factor. */
    double[] weightsWith(DoubleUnaryOperator factor) {
        double[] values = sample(factor);
        for (int i = 0; i < values.length; i++) {
            values[i] *= weights[i];
        }
        return values;
    }
}
