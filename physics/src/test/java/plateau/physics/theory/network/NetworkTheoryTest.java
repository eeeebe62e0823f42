package plateau.physics.theory.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static plateau.physics.theory.network.NetworkMethod.DEGREE;
import static plateau.physics.theory.network.NetworkMethod.PAIR;
import static plateau.physics.theory.network.NetworkMethod.SPECTRAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.physics.graph.Network;

class NetworkTheoryTest {
    private final List<Integer> ends = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private int sites;

    /** A bipartite graph, on which the power method oscillates. */
    @Test
    void aStarHasItsClosedForms() {
        addStar(100);
        NetworkTheory star = theory(false, false);
        double pair = threshold(star, PAIR);
        double density = (0.04 * 100 - 1) / (0.2 * 1.2 * 100);

        assertThat(threshold(star, DEGREE)).isCloseTo(2.0 / 101, within(1e-14));
        assertThat(threshold(star, SPECTRAL)).isCloseTo(0.1, within(1e-12));
        // The determinant of λ(2 + λ)A − diag(2 + 2λ + λ²k), for the hub and one leaf.
        assertThat(100 * Math.pow(pair * (2 + pair), 2))
                .isCloseTo((2 + 2 * pair + 100 * pair * pair) * (2 + 2 * pair + pair * pair), within(1e-8));
        double hub = 20 * density / (1 + 20 * density);
        assertThat(star.density(0.2).value()).isCloseTo((100 * density + hub) / 101, within(1e-10));
        assertThat(star.density(0.0999).value()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"false, 0.25", "true, 1"})
    void aRegularGraphHasMeanFieldAndItsPairCorrection(boolean perSite, double meanField) {
        sites = 50;
        IntStream.range(0, sites).forEach(site -> {
            add(site, (site + 1) % sites, 1);
            add(site, (site + 7) % sites, 1);
        });
        NetworkTheory regular = theory(false, perSite);

        assertThat(threshold(regular, DEGREE)).isCloseTo(meanField, within(1e-12));
        assertThat(threshold(regular, SPECTRAL)).isCloseTo(meanField, within(1e-12));
        assertThat(threshold(regular, PAIR)).isCloseTo(meanField * 4 / 3, within(1e-9));
        assertThat(regular.density(meanField * 1.0001).value()).isCloseTo(1 - 1 / 1.0001, within(1e-12));
    }

    /** The leading eigenvector is tiny in a large graph, and the next eigenvalue differs by 0.1%. */
    @Test
    void findsTheLargerOfTwoNearlyEqualStarsAmongOtherParts() {
        addStar(499);
        for (int star = 0; star < 2000; star++) {
            addStar(1 + star % 20);
        }
        addStar(500);
        sites += 10;
        NetworkTheory parts = theory(false, false);
        double lambda = 1 / Math.sqrt(499.5);
        double leaf = (lambda * lambda * 500 - 1) / (lambda * (1 + lambda) * 500);
        double hub = lambda * 500 * leaf / (1 + lambda * 500 * leaf);

        assertThat(threshold(parts, SPECTRAL)).isCloseTo(1 / Math.sqrt(500), within(1e-11));
        assertThat(parts.density(lambda).value()).isCloseTo((500 * leaf + hub) / sites, withinPercentage(1e-4));
    }

    @Test
    void aLongPathHasItsExactEigenvalue() {
        sites = 500;
        IntStream.range(1, sites).forEach(site -> add(site - 1, site, 1));

        assertThat(threshold(theory(false, false), SPECTRAL)).isCloseTo(0.5 / Math.cos(Math.PI / 501), within(1e-9));
    }

    /** Its largest eigenvalues differ by 1e-9, so only a bound from above ends the iteration early. */
    @Test
    void theErrorOfAVeryLongPathCoversItsExactThreshold() {
        sites = 100_000;
        IntStream.range(1, sites).forEach(site -> add(site - 1, site, 1));
        NetworkTheory path = theory(false, false);
        Solution threshold = path.threshold(SPECTRAL);

        assertThat(threshold.isConverged()).isTrue();
        assertThat(threshold.value()).isCloseTo(0.5 / Math.cos(Math.PI / (sites + 1)), within(threshold.error()));
        assertThat(path.density(0.5).value()).isZero();
    }

    /** All its eigenvalues have the size of the geometric mean of the weights. */
    @Test
    void aOneWayCycleHasAThresholdAndAOneWayPathHasNone() {
        sites = 6;
        IntStream.range(1, sites).forEach(site -> add(site - 1, site, site));
        NetworkTheory path = theory(true, false);
        add(5, 0, 6);

        assertThat(threshold(path, SPECTRAL)).isInfinite();
        assertThat(threshold(path, PAIR)).isInfinite();
        assertThat(path.density(100).value()).isZero();
        assertThat(threshold(theory(true, false), SPECTRAL)).isCloseTo(Math.pow(720, -1.0 / 6), within(1e-10));
    }

    @Test
    void twoSitesAloneHaveNoPairThreshold() {
        addStar(1);

        assertThat(threshold(theory(false, false), PAIR)).isInfinite();
    }

    /** The expected values come from dense matrices, of the sites and of the sites and pairs, and from plain iteration. */
    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void randomWeightedNetworksAgreeWithDenseSolutions(boolean directed, boolean perSite) {
        for (int seed = 0; seed < 6; seed++) {
            double[][] rates = draw(new Random(seed), seed % 2, directed, perSite);
            NetworkTheory theory = theory(directed, perSite);
            double spectral = 1 / rightmostEigenvalue(rates);

            assertThat(threshold(theory, SPECTRAL)).isCloseTo(spectral, withinPercentage(1e-6));
            assertThat(rightmostEigenvalue(pairEquations(rates, threshold(theory, PAIR))))
                    .isCloseTo(0, within(1e-7));
            assertThat(theory.density(1.2 * spectral).value()).isCloseTo(iterate(rates, 1.2 * spectral), within(1e-9));
        }
    }

    /** Returns the rates at λ = 1, from the column's site to the row's. */
    private double[][] draw(Random random, double spread, boolean directed, boolean perSite) {
        ends.clear();
        weights.clear();
        sites = 30;
        double[][] rates = new double[sites][sites];
        while (weights.size() < (directed ? 60 : 36)) {
            int from = random.nextInt(sites);
            int to = random.nextInt(sites);
            if (from != to && rates[to][from] == 0) {
                rates[to][from] = Math.exp(spread * random.nextGaussian());
                rates[from][to] = directed ? rates[from][to] : rates[to][from];
                add(from, to, rates[to][from]);
            }
        }
        for (int from = 0; perSite && from < sites; from++) {
            int column = from;
            double strength = Stream.of(rates).mapToDouble(row -> row[column]).sum();
            Stream.of(rates).forEach(row -> row[column] = row[column] == 0 ? 0 : row[column] / strength);
        }
        return rates;
    }

    /** The linear equations in time for each density, and for the chance that both ends of a bond are occupied. */
    private double[][] pairEquations(double[][] rates, double lambda) {
        double[][] matrix = new double[sites + weights.size()][sites + weights.size()];
        int bond = sites;
        for (int i = 0; i < sites; i++) {
            for (int j = 0; j < sites; j++) {
                matrix[i][j] = lambda * rates[i][j];
                if (j < i && rates[i][j] + rates[j][i] > 0) {
                    matrix[i][bond] = -lambda * rates[i][j];
                    matrix[j][bond] = -lambda * rates[j][i];
                    matrix[bond][j] = lambda * rates[i][j];
                    matrix[bond][i] = lambda * rates[j][i];
                    matrix[bond][bond] = -1 - lambda * (rates[i][j] + rates[j][i]);
                    bond++;
                }
            }
        }
        IntStream.range(0, matrix.length).forEach(i -> matrix[i][i]--);
        return matrix;
    }

    /** From the growth of a huge power of 1 + matrix/100, by repeated squaring. */
    private static double rightmostEigenvalue(double[][] matrix) {
        RealMatrix power = MatrixUtils.createRealMatrix(matrix)
                .scalarMultiply(0.01)
                .add(MatrixUtils.createRealIdentityMatrix(matrix.length));
        double logGrowth = 0;
        for (int squaring = 0; squaring < 45; squaring++) {
            double norm = power.getNorm1();
            logGrowth += Math.scalb(Math.log(norm), -squaring);
            power = power.multiply(power).scalarMultiply(1 / norm / norm);
        }
        return 100 * Math.expm1(logGrowth);
    }

    private double iterate(double[][] rates, double lambda) {
        double[] density = Vectors.filled(sites, 1);
        for (int step = 0; step < 5000 * sites; step++) {
            double inflow = lambda * Vectors.dot(rates[step % sites], density);
            density[step % sites] = inflow < 1e-100 ? 0 : inflow / (1 + inflow);
        }
        return Vectors.mean(density);
    }

    private void addStar(int leaves) {
        IntStream.rangeClosed(1, leaves).forEach(leaf -> add(sites, sites + leaf, 1));
        sites += leaves + 1;
    }

    private void add(int from, int to, double weight) {
        ends.addAll(List.of(from, to));
        weights.add(weight);
    }

    private NetworkTheory theory(boolean directed, boolean perSite) {
        int[] pairs = ends.stream().mapToInt(Integer::intValue).toArray();
        double[] values = weights.stream().mapToDouble(Double::doubleValue).toArray();
        return new NetworkTheory(Network.fromEdges(sites, pairs, values.length, values, directed), perSite);
    }

    private static double threshold(NetworkTheory theory, NetworkMethod method) {
        Solution solution = theory.threshold(method);
        assertThat(solution.isConverged()).isTrue();
        return solution.value();
    }
}
