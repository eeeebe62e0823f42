package plateau.physics.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import plateau.physics.codec.Binary;

class TallyTest {
    /** Any finite double that is not negative, by its bits. */
    private static final long LARGEST_BITS = 0x7fefffffffffffffL;

    private static Tally of(List<Long> values) {
        Counters counters = new Counters();
        for (long bits : values) {
            counters.addReal(Channel.SURVIVORS, (int) (bits % 3), Double.longBitsToDouble(bits));
            counters.add(Channel.PARTICLES, (int) (bits % 1000), bits >> 20);
        }
        return counters.drain();
    }

    @Property(seed = "1", tries = 200)
    void aSumDependsNeitherOnOrderNorOnGrouping(
            @ForAll List<@LongRange(max = LARGEST_BITS) Long> values, @ForAll @IntRange(max = 100) int percent) {
        List<Long> reversed = new ArrayList<>(values);
        Collections.reverse(reversed);
        int cut = values.size() * percent / 100;
        Tally inParts = of(reversed.subList(0, cut)).plus(of(reversed.subList(cut, values.size())));
        assertThat(inParts).isEqualTo(of(values));
        assertThat(Binary.fromBytes(Binary.toBytes(inParts::write), Tally::read))
                .isEqualTo(inParts);
    }

    @Property(seed = "2")
    void aRealNumberComesBackWhole(@ForAll @LongRange(max = LARGEST_BITS) long bits) {
        assertThat(Sums.of(of(List.of(bits))).get(Channel.SURVIVORS, (int) (bits % 3)))
                .isEqualTo(Double.longBitsToDouble(bits));
    }

    @Test
    void smallTermsAreNotLostBesideLargeOnes() {
        Counters counters = new Counters();
        counters.addReal(Channel.SURVIVORS, 0, 0x1p53);
        for (int term = 0; term < 1024; term++) {
            counters.addReal(Channel.SURVIVORS, 0, 0.25);
        }
        assertThat(Sums.of(counters.drain()).get(Channel.SURVIVORS, 0)).isEqualTo(0x1p53 + 256);
    }
}
