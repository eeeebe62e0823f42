package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RangeTest {
    @Property(seed = "1", tries = 200)
    void stepsAreExactInBothDirections(
            @ForAll @IntRange(max = 100_000) int start,
            @ForAll @IntRange(min = 1, max = 1000) int stride,
            @ForAll @IntRange(max = 60) int steps,
            @ForAll @IntRange(max = 9) int scale) {
        List<BigDecimal> expected = IntStream.rangeClosed(0, steps)
                .mapToObj(index -> BigDecimal.valueOf(start + (long) index * stride, scale))
                .toList();
        BigDecimal step = BigDecimal.valueOf(stride, scale);
        BigDecimal almostNext = expected.get(steps).add(step.multiply(new BigDecimal("0.999999999999999999999")));

        assertSame(Range.arithmetic(expected.get(0), expected.get(steps), step), expected);
        assertSame(Range.arithmetic(expected.get(0), almostNext, step), expected);
        assertSame(Range.arithmetic(expected.get(steps), expected.get(0), step.negate()), reversed(expected));
    }

    @Property(seed = "2", tries = 200)
    void factorsAreExactInBothDirections(
            @ForAll @IntRange(min = 1, max = 1000) int start,
            @ForAll @IntRange(min = 101, max = 999) int percent,
            @ForAll @IntRange(max = 20) int steps) {
        BigDecimal factor = BigDecimal.valueOf(percent, 2);
        List<BigDecimal> expected = IntStream.rangeClosed(0, steps)
                .mapToObj(power -> factor.pow(power).multiply(BigDecimal.valueOf(start, 1)))
                .toList();

        assertSame(Range.geometric(expected.get(0), expected.get(steps), factor), expected);
        assertSame(Range.geometric(expected.get(steps), expected.get(0), factor), reversed(expected));
    }

    private static void assertSame(List<BigDecimal> actual, List<BigDecimal> expected) {
        assertThat(actual).usingElementComparator(BigDecimal::compareTo).containsExactlyElementsOf(expected);
    }

    private static List<BigDecimal> reversed(List<BigDecimal> values) {
        List<BigDecimal> copy = new ArrayList<>(values);
        Collections.reverse(copy);
        return copy;
    }
}
