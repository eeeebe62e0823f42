package plateau.physics.theory;

/** The contact process on the complete graph: a chain with the rates λn(N − n)/(N − 1) up and n down. */
public record CompleteGraphChain(int sites, double lambda) {
    /** The largest graph that is solved exactly. */
    public static final int MOST_SITES = 1_000_000;

    double birthRate(int particles) {
        return lambda * particles * (sites - particles) / (sites - 1);
    }

    /** The number of particles that a run starts with. */
    public int particlesAt(double density) {
        return (int) Math.round(density * sites);
    }

    /** The law of the number of particles given survival, after a long time. */
    public QuasiStationaryLaw quasiStationaryLaw() {
        return new QuasiStationaryLaw(new OccupationTimes(this).logQuasiStationary());
    }

    /** The logarithm of the mean time until the graph is empty, from at least one particle. */
    public double logLifetime(int particles) {
        return new OccupationTimes(this).logLifetime(particles);
    }
}
