package plateau.physics.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import plateau.physics.random.RandomStream;

/**
 * The sites of a periodic lattice that are present, numbered anew. Each keeps all its directions, and one that would lead
 * to an absent site leads back to the site itself. An attempt there does nothing, so every bond keeps the rate λ/2D.
 */
public final class DilutedLattice implements FiniteGraph {
    private final Torus torus;
    private final int directions;

    /** The place of each site on the torus, ascending. */
    private final int[] places;

    private final int[] neighbours;

    private DilutedLattice(Torus torus, int[] places) {
        this.torus = torus;
        this.places = places;
        directions = torus.degree(0);
        int[] siteAt = new int[torus.sites()];
        Arrays.fill(siteAt, -1);
        for (int site = 0; site < places.length; site++) {
            siteAt[places[site]] = site;
        }
        neighbours = new int[places.length * directions];
        Arrays.setAll(neighbours, entry -> {
            int neighbour = siteAt[torus.neighbour(places[entry / directions], entry % directions)];
            return neighbour < 0 ? entry / directions : neighbour;
        });
    }

    /** Leaves each site out with the given chance. It may leave none at all. */
    public static DilutedLattice draw(Torus torus, double dilution, RandomStream random) {
        return new DilutedLattice(
                torus,
                IntStream.range(0, torus.sites())
                        .filter(place -> random.uniform() >= dilution)
                        .toArray());
    }

    public DilutedLattice largestComponent() {
        if (places.length == 0) {
            return this;
        }
        Components parts = Components.weak(bonds());
        return new DilutedLattice(
                torus,
                Arrays.stream(parts.sites(parts.largest()))
                        .map(site -> places[site])
                        .toArray());
    }

    /** Which sites are joined, without the directions that lead nowhere. */
    public Network bonds() {
        int[] ends = new int[neighbours.length];
        int count = 0;
        // The even directions step up, and meet each bond once.
        for (int entry = 0; entry < neighbours.length; entry += 2) {
            if (neighbours[entry] != entry / directions) {
                ends[count++] = entry / directions;
                ends[count++] = neighbours[entry];
            }
        }
        return Network.fromPairs(sites(), ends, count / 2);
    }

    @Override
    public int sites() {
        return places.length;
    }

    @Override
    public int degree(int site) {
        return directions;
    }

    @Override
    public int neighbour(int site, int direction) {
        return neighbours[site * directions + direction];
    }

    /** The number that a site has on the whole lattice. */
    public int place(int site) {
        return places[site];
    }

    /** The squared distance between two sites, the short way round. */
    public long squaredDistance(int site, int other) {
        return torus.squaredDistance(places[site], places[other]);
    }
}
