package plateau.physics.measure.network;

import java.io.IOException;
import java.util.Arrays;
import plateau.physics.kernel.Effort;
import plateau.physics.kernel.lanes.Lanes;
import plateau.physics.kernel.restart.Parts;
import plateau.physics.measure.Occupancy;
import plateau.physics.measure.setup.FiniteSetting;
import plateau.physics.measure.stationary.LaneSampling;
import plateau.physics.measure.stationary.SampledLanesWalk;
import plateau.physics.stats.Counters;

/** Many copies in the lanes. One that a sample finds dead restarts from the pool of some part before it is counted. */
final class NetworkLanesWalk extends SampledLanesWalk {
    private final int sites;
    private final LivesByPart lives;
    private final LaneSampling sampling;
    private final int[][] onParts;
    private final int[] upstream;

    /** The time that the last sample of each copy stands for, in halves of the least spacing. */
    private final int[] times;

    private boolean sampled;
    private int offeredWord;

    NetworkLanesWalk(FiniteSetting setting, Lanes lanes, LivesByPart lives, Runnable control, Counters counters) {
        super(setting, lanes, control);
        this.lives = lives;
        sites = setting.sites();
        sampling = new LaneSampling(lives.pools(), lanes.copies(), counters);
        times = new int[lanes.copies()];
        upstream = new int[lanes.copies()];
        onParts = new int[Parts.MOST][lanes.copies()];
    }

    @Override
    protected void atSampleTime(Effort effort) {
        if (sampling.isDue()) {
            sample(effort);
            if (sampling.wantsControl()) {
                tallyControl(effort);
            }
        }
    }

    private void sample(Effort effort) {
        lanes.count(particles);
        lives.start(particles[0]);
        if (lives.needsLocating()) {
            for (int part = 0; part < lives.parts().count(); part++) {
                lanes.count(lives.parts().sites(part), onParts[part]);
            }
            lives.locate(onParts);
        }
        for (int copy = 0; copy < particles.length; copy++) {
            // A life's first sample stands for half the time, so that its length hardly depends on the spacing.
            times[copy] = (particles[copy] == 0 ? 1 : 2) * sampling.spacing();
            if (particles[copy] == 0) {
                occupy(copy, lives.restart(copy), effort);
            }
        }
        lives.upstream().ifPresent(each -> lanes.count(each.sites(), upstream));
        for (int copy = 0; copy < particles.length; copy++) {
            boolean onCentre = lanes.occupancy(copy, lives.centre(copy)) == 1;
            lives.tallySample(copy, particles[copy], onCentre, upstream[copy] > 0, times[copy]);
        }
        for (int word = 0; word < lanes.words() && lives.needsLoneSites(); word++) {
            tallyLoneSites(word);
        }
        effort.spend(particles.length);
    }

    private void tallyLoneSites(int word) {
        int first = word * Long.SIZE;
        long lone = 0;
        for (int lane = 0; lane < Long.SIZE; lane++) {
            lone |= particles[first + lane] == 1 ? 1L << lane : 0;
        }
        lanes.forSitesOf(word, lone, particles, (sites, copy) -> lives.tallyLone(copy, sites[0], times[copy]));
    }

    @Override
    protected void endTick() {
        sampled = sampling.isDue();
        if (sampled) {
            sampling.observe(particles);
            offerOneWord();
        }
        lives.endTick();
        sampling.endTick(sampled && sampling.wantsControl());
    }

    /** The words take turns, each standing for all, since taking configurations out of one costs a pass over the graph. */
    private void offerOneWord() {
        offeredWord = (offeredWord + 1) % lanes.words();
        int first = offeredWord * Long.SIZE;
        int[] copies = new int[Parts.MOST];
        long[] counts = new long[Parts.MOST];
        for (int copy = first; copy < first + Long.SIZE; copy++) {
            copies[lives.part(copy)]++;
            counts[lives.part(copy)] += particles[copy];
        }
        int time = lanes.words() * sampling.spacing();
        Arrays.setAll(copies, part -> lives.pools().of(part).wantsOf(copies[part], counts[part], time));
        long wanted = 0;
        for (int lane = 0; lane < Long.SIZE; lane++) {
            wanted |= copies[lives.part(first + lane)]-- > 0 ? 1L << lane : 0;
        }
        lanes.forSitesOf(
                offeredWord,
                wanted,
                particles,
                (sites, copy) -> lives.pools().of(lives.part(copy)).add(sites));
    }

    @Override
    public Occupancy occupancy() {
        return sampled
                ? new Occupancy.Copies(
                        this::addOccupancy, particles.length, copy -> lanes.sites(copy, particles[copy]), lives::part)
                : Occupancy.NONE;
    }

    private int addOccupancy(Occupancy.Counts counts) {
        long[][] copiesOfPart = new long[lives.parts().count()][lanes.words()];
        for (int copy = 0; copy < particles.length; copy++) {
            copiesOfPart[lives.part(copy)][copy / Long.SIZE] |= 1L << copy;
        }
        for (int part = 0; part < copiesOfPart.length; part++) {
            int copies =
                    Arrays.stream(copiesOfPart[part]).mapToInt(Long::bitCount).sum();
            counts.addCopies(part, copies);
            for (int site = 0; copies > 0 && site < sites; site++) {
                counts.add(part, site, lanes.occupancy(site, copiesOfPart[part]));
            }
        }
        return particles.length;
    }

    @Override
    protected void transferBeforeLanes(Transfer state) throws IOException {
        offeredWord = state.of(offeredWord);
        state.parts(sampling, lives);
    }
}
