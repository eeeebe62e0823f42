package plateau.physics.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plateau.physics.result.Flag;
import plateau.physics.result.PointResult;

/** The flags that a fit takes over from its points. One point among a hundred may be flagged by chance, and hardly matter. */
final class InheritedFlags {
    private static final double LEAST_SHARE = 0.1;

    private InheritedFlags() {}

    /** Takes each point's share in the variance of the result. */
    static List<Flag> of(List<PointResult> points, double[] shares) {
        List<Flag> flags = new ArrayList<>();
        double all = Arrays.stream(shares).reduce(0, Double::sum);
        for (Flag flag : Flag.values()) {
            double share = 0;
            for (int index = 0; index < shares.length; index++) {
                share += points.get(index).flags().contains(flag) ? shares[index] : 0;
            }
            if (share > (flag == Flag.PARTIAL || flag == Flag.FAILED ? 0 : LEAST_SHARE * all)) {
                flags.add(flag);
            }
        }
        return flags;
    }
}
