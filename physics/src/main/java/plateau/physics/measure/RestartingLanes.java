package plateau.physics.measure;

import java.io.IOException;
import plateau.physics.codec.Fieldwise;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.Lanes;
import plateau.physics.kernel.RestartPool;
import plateau.physics.stats.Counters;

/** The copies of a stationary walk in the lanes. One that a sample finds dead restarts from the pool before it is counted. */
final class RestartingLanes implements Fieldwise, Occupancy {
    private final int sites;
    private final Lanes lanes;
    private final LanesStart start;
    private final RestartPool pool;
    private final Lives lives;
    private final int[] particles;
    private final int[] origins;

    RestartingLanes(FiniteSetting setting, Lanes lanes, RestartPool pool, Counters counters) {
        this.lanes = lanes;
        this.pool = pool;
        sites = setting.sites();
        lives = new Lives(counters, setting.point());
        start = new LanesStart(lanes, setting);
        particles = new int[lanes.copies()];
        origins = new int[lanes.copies()];
    }

    /** A sample costs about as much as three steps a site. */
    static int samplesPerTick(Lanes lanes, FiniteSetting setting) {
        double stepsPerSite = setting.point().graph().isRegular()
                ? 1 + setting.lambda()
                : Math.min(30, lanes.stepRate() / setting.sites());
        return (int) Math.max(1, Math.round(stepsPerSite / 3));
    }

    /** Returns true once every copy has its initial configuration. */
    boolean fill(Effort effort) {
        return start.fill(lanes.copies(), effort);
    }

    /** Tallies the particle number of each copy. */
    void sample(Effort effort) {
        lanes.count(particles);
        for (int copy = 0; copy < particles.length; copy++) {
            if (particles[copy] == 0) {
                restart(copy);
                effort.spend(particles[copy]);
            }
            lives.tallySample(particles[copy], origins[copy]);
        }
        effort.spend(particles.length);
    }

    private void restart(int copy) {
        int[] configuration = pool.draw();
        for (int site : configuration) {
            lanes.add(copy, site);
        }
        particles[copy] = configuration.length;
        origins[copy] = configuration.length;
        lives.tallyRestart(configuration.length);
    }

    /** Those of each copy at the last sample. */
    int[] particles() {
        return particles;
    }

    @Override
    public int addTo(Counts counts) {
        for (int site = 0; site < sites; site++) {
            counts.add(site, lanes.occupancy(site));
        }
        return particles.length;
    }

    @Override
    public void transfer(Transfer state) throws IOException {
        state.array(origins, origins.length);
        state.parts(start, lanes, pool);
    }
}
