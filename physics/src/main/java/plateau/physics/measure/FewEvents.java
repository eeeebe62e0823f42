package plateau.physics.measure;

import java.util.List;
import plateau.physics.result.Flag;
import plateau.physics.stats.Jackknife;

/** An estimate that rests on a few events has a skewed law, and its error is smallest just when it is too low. */
public final class FewEvents {
    /** With so many, an error is known to about 10%, and a miss of five errors is rarer than 1 in 10,000. */
    public static final int FEWEST = 50;

    private FewEvents() {}

    /** The flag, if so many events are too few. A single run is a trajectory, and claims no error. */
    public static List<Flag> flags(Jackknife bins, double events) {
        return bins.total().ticks() > 1 && events < FEWEST ? List.of(Flag.FEW_EVENTS) : List.of();
    }
}
