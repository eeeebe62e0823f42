package plateau.physics.plan;

import java.util.Locale;

/** How λ is spread over the bonds of an irregular graph. */
public enum Rate {
    /** A particle on a site of degree k fills each empty neighbour at rate λ/k. */
    PER_SITE,
    /** A particle fills each empty neighbour at rate λ, as in the SIS epidemic. */
    PER_EDGE;

    /** The word for it in campaign files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
