package plateau.physics.graph;

import java.util.Arrays;

/**
 * A lattice with a table of neighbours. Each site has all its directions, and one whose bond is missing leads back to the site
 * itself. An attempt there does nothing, so every other bond keeps its rate.
 */
final class LatticeTable implements FiniteGraph {
    private final int directions;
    private final int[] neighbours;

    LatticeTable(int directions, int[] neighbours) {
        this.directions = directions;
        this.neighbours = neighbours;
    }

    /** See {@link FiniteGraph#restrictedTo}. */
    static LatticeTable of(FiniteGraph lattice, int[] kept) {
        int directions = lattice.degree(0);
        int[] siteAt = new int[lattice.sites()];
        Arrays.fill(siteAt, -1);
        for (int site = 0; site < kept.length; site++) {
            siteAt[kept[site]] = site;
        }
        int[] neighbours = new int[kept.length * directions];
        Arrays.setAll(neighbours, entry -> {
            int neighbour = siteAt[lattice.neighbour(kept[entry / directions], entry % directions)];
            return neighbour < 0 ? entry / directions : neighbour;
        });
        return new LatticeTable(directions, neighbours);
    }

    @Override
    public int sites() {
        return neighbours.length / directions;
    }

    @Override
    public int degree(int site) {
        return directions;
    }

    @Override
    public int neighbour(int site, int direction) {
        return neighbours[site * directions + direction];
    }

    @Override
    public FiniteGraph restrictedTo(int[] kept) {
        return of(this, kept);
    }
}
