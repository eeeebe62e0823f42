package plateau.physics.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import plateau.physics.Simulation;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.PlanCodec;
import plateau.physics.plan.Point;
import plateau.physics.replica.Replica;
import plateau.physics.result.Observable;
import plateau.physics.result.PointResult;

/** Random combinations of the keys of the model, against their master equations. */
class VariantsTest {
    /** The distances of a case's unflagged estimates from their exact values, in errors. */
    private static List<Double> distances(VariantCase variant) {
        PointResult result = Simulation.run(variant.point, 4, variant.ticks());
        List<Double> distances = new ArrayList<>();
        variant.exactValues()
                .forEach((name, exact) -> result.observable(name)
                        .map(Observable::estimate)
                        .filter(estimate -> result.flags().isEmpty())
                        .ifPresent(estimate -> {
                            double distance = Math.abs(estimate.value() - exact) / Math.max(estimate.error(), 1e-7);
                            assertThat(distance)
                                    .as(name + " = " + estimate + " against " + exact + " in case " + variant)
                                    .isLessThan(5);
                            assertThat(estimate.error())
                                    .as("error of " + name + " in case " + variant)
                                    .isLessThan(0.2 * Math.max(1, exact));
                            distances.add(distance);
                        }));
        return distances;
    }

    private static List<Double> distances(int cases) {
        return LongStream.range(0, cases)
                .mapToObj(VariantCase::new)
                .flatMap(each -> distances(each).stream())
                .toList();
    }

    @Test
    void someCombinationsMeetTheirMasterEquations() {
        assertThat(distances(8)).hasSizeGreaterThan(10);
    }

    /** The bounds are three standard deviations of a binomial share, with two estimates of one run counted as one. */
    @Test
    @Tag("statistical")
    void theErrorsOfManyCombinationsAreHonest() {
        int cases = 300;
        List<Double> distances = distances(cases);
        double withinOne = (double) distances.stream().filter(each -> each < 1).count() / distances.size();
        double withinTwo = (double) distances.stream().filter(each -> each < 2).count() / distances.size();
        System.out.printf(
                Locale.ROOT,
                "%d estimates of %d variants: %.3f within one error, %.3f within two, the farthest %.1f%n",
                distances.size(),
                cases,
                withinOne,
                withinTwo,
                Collections.max(distances));
        assertThat(distances).hasSizeGreaterThan(3 * cases / 2);
        assertThat(withinOne).isBetween(0.60, 0.77);
        assertThat(withinTwo).isGreaterThan(0.918);
    }

    /** The ring of 10 at λ = 2 in a field of 0.05, whose values {@code variants.tsv} has too. */
    @Test
    void theChainGivesTheKnownValuesOfARingInAField() {
        int sites = 10;
        double[][] births = new double[sites][sites];
        for (int site = 0; site < sites; site++) {
            births[site][(site + 1) % sites] = 1;
            births[(site + 1) % sites][site] = 1;
        }
        FullChain chain = new FullChain(
                births,
                DoubleStream.generate(() -> 1).limit(sites).toArray(),
                DoubleStream.generate(() -> 0.05).limit(sites).toArray());
        double[] empty = new double[1 << sites];
        empty[0] = 1;
        assertThat(FullChain.mean(chain.after(4, 1, empty), Integer::bitCount) / sites)
                .isCloseTo(0.186880369, within(1e-8));
        assertThat(FullChain.mean(chain.stationary(empty), Integer::bitCount) / sites)
                .isCloseTo(0.271645494, within(1e-7));
    }

    /** The point also travels as it does to a worker. */
    @Test
    @Tag("statistical")
    void pausesAndRestoresChangeNoCombination() throws IOException {
        for (long seed = 0; seed < 120; seed++) {
            VariantCase variant = new VariantCase(seed);
            boolean ofRuns = Measures.declaration(variant.point).countsRuns();
            Point point = ofRuns ? variant.point : variant.point.with(Parameter.WARMUP, 2.0);
            long ticks = ofRuns ? 200 : point.measure().equals("tails") ? 1 : 10;
            Replica whole = Simulation.finish(Replica.start(point, 0, 1, Simulation.GRAPHS), ticks);
            Point sent = PlanCodec.fromBytes(PlanCodec.toBytes(point));
            Replica paused = Replica.start(sent, 0, 1, Simulation.GRAPHS);
            for (long steps = 2; !paused.reached(ticks); steps += 1 + steps / 8) {
                paused.advance(ticks, steps);
                paused = Replica.restore(sent, 0, 1, Simulation.GRAPHS, new ByteArrayInputStream(saved(paused)));
            }
            assertThat(saved(paused)).as(variant.toString()).isEqualTo(saved(whole));
        }
    }

    private static byte[] saved(Replica replica) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        replica.save(bytes);
        return bytes.toByteArray();
    }
}
