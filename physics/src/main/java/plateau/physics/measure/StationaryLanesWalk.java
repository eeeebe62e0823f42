package plateau.physics.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import plateau.physics.codec.Binary;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.Lanes;
import plateau.physics.kernel.RestartPool;
import plateau.physics.random.RandomStream;
import plateau.physics.stats.Counters;

/**
 * Many copies, sampled after a fixed number of steps, which has the same quasi-stationary law as continuous time. A
 * copy that is found dead restarts before it is counted. A tick is a unit of time.
 */
final class StationaryLanesWalk implements Walk {
    private final int sites;
    private final int samplesPerTick;
    private final long stepsPerSample;
    private final PairDirections directions;
    private final Lanes lanes;
    private final LanesStart start;
    private final RestartPool pool;
    private final RandomStream random;
    private final Counters counters;
    private final Lives lives;
    private final int[] particles;
    private final int[] origins;
    private int sample;
    private long steps;

    StationaryLanesWalk(FiniteSetting setting, Lanes lanes, RestartPool pool, RandomStream random, Counters counters) {
        this.lanes = lanes;
        this.pool = pool;
        this.random = random;
        this.counters = counters;
        lives = new Lives(counters, setting.point());
        sites = setting.sites();
        // A sample costs about as much as three steps a site.
        samplesPerTick = (int) Math.max(1, Math.round((1 + setting.lambda()) / 3));
        stepsPerSample = Math.round(setting.laneSteps() / samplesPerTick);
        directions = PairDirections.of(setting.point().graph());
        start = new LanesStart(lanes, setting);
        particles = new int[lanes.copies()];
        origins = new int[lanes.copies()];
    }

    @Override
    public boolean advance(Effort effort) {
        if (!start.fill(lanes.copies(), effort)) {
            return false;
        }
        for (; sample < samplesPerTick; sample++) {
            int granted = effort.take(stepsPerSample - steps);
            lanes.step(granted);
            steps += granted;
            if (steps < stepsPerSample) {
                return false;
            }
            steps = 0;
            countParticles(effort);
            countPairs();
            effort.spend(stepsPerSample + particles.length);
        }
        offerToPool();
        sample = 0;
        return true;
    }

    private void countParticles(Effort effort) {
        lanes.count(particles);
        for (int copy = 0; copy < particles.length; copy++) {
            if (particles[copy] == 0) {
                restart(copy);
                effort.spend(sites);
            }
            lives.tallySample(particles[copy], origins[copy]);
        }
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

    private void countPairs() {
        int first = random.below(directions.choices());
        for (int choice = first; choice < first + directions.counted(); choice++) {
            counters.add(Stationary.PAIRS, 0, lanes.countPairs(directions.direction(choice)));
        }
    }

    private void offerToPool() {
        for (int copy = 0; copy < particles.length; copy++) {
            if (pool.wants(particles[copy])) {
                pool.store(lanes.sites(copy, particles[copy]));
            }
        }
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeInt(sample);
        out.writeLong(steps);
        Binary.writeInts(out, origins, origins.length);
        start.save(out);
        lanes.save(out);
        pool.save(out);
    }

    @Override
    public void restore(DataInput in) throws IOException {
        sample = in.readInt();
        steps = in.readLong();
        Binary.readInts(in, origins, origins.length);
        start.restore(in);
        lanes.restore(in);
        pool.restore(in);
    }
}
