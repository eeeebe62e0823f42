package plateau.physics.plan;

/** How λ is spread over the bonds of an irregular graph. */
public enum Rate implements Labelled {
    /** A particle on a site of degree k fills each empty neighbour at rate λ/k. */
    PER_SITE,
    /** A particle fills each empty neighbour at rate λ, as in the SIS epidemic. */
    PER_EDGE
}
