package plateau.app.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plateau.app.plot.Axis;
import plateau.app.plot.Picture.Axes;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.graph.FiniteLattice;
import plateau.physics.graph.HypercubicLattice;
import plateau.physics.graph.Lattice;

/**
 * Lays out a lattice of two or more dimensions along its first two axes, in its own geometry. Each pixel shows the nearest
 * site. In more dimensions it shows a slice or, for a run from a few particles, all slices on top of each other.
 */
final class LatticeView {
    /** With so many pixels to a bond, a lattice that is not square is drawn with its bonds. */
    private static final double SHORTEST_DRAWN_BOND = 10;

    private final LatticeWindow window;
    private final Lattice lattice;
    private final int side;
    private final boolean square;
    private final boolean projected;

    /** So many cells of the lattice along each axis share a shade. */
    private final int block;

    private final int blocks;
    private final int sitesPerBlock;

    // The edges of a cell, and the lower left corner of the picture, in bonds.
    private final double[] across;
    private final double[] up;
    private final double[] corner = new double[2];

    private final double[] extent = new double[2];
    private final double pixelsPerBond;

    private LatticeView(FiniteLattice finite, List<Integer> seeds, int firstBlock) {
        window = new LatticeWindow(finite, seeds);
        lattice = finite.lattice();
        side = finite.side();
        square = lattice instanceof HypercubicLattice;
        projected = !seeds.isEmpty() && lattice.dimension() > 2;
        block = firstBlock;
        blocks = (side + block - 1) / block;
        sitesPerBlock = block == 1 ? lattice.sitesPerCell() : 1;
        across = position(1, 0, 0);
        up = position(0, 1, 0);
        for (int axis = 0; axis < 2; axis++) {
            corner[axis] = (side - 1) * Math.min(0, up[axis]) - (square ? 0.5 : 1);
            extent[axis] = (side - 1) * (across[axis] + Math.abs(up[axis]))
                    + position(0, 0, lattice.sitesPerCell() - 1)[axis]
                    + (square ? 1 : 2);
        }
        // Whole pixels keep the squares equal.
        int pixelsPerBlock = View.SIDE / blocks;
        pixelsPerBond = square ? (double) pixelsPerBlock / block : View.SIDE / extent[0];
    }

    /** Takes the places of the first particles, or none if they are all over the lattice. */
    static View of(FiniteLattice lattice, DrawnGraph drawn, List<Integer> seeds) {
        int mostBlocks = lattice.lattice() instanceof HypercubicLattice
                ? View.SIDE
                : View.SIDE / 2 / lattice.lattice().sitesPerCell();
        return new LatticeView(lattice, seeds, (lattice.side() + mostBlocks - 1) / mostBlocks).view(drawn);
    }

    private View view(DrawnGraph drawn) {
        Cells cells = new Cells(drawn, blocks * blocks * sitesPerBlock, this::cellOf, projected);
        double[] origin = position(window.first(0), window.first(1), 0);
        Axes axes = new Axes(
                Axis.linear("x").range(origin[0] + corner[0], origin[0] + corner[0] + extent[0]),
                Axis.linear("y").range(origin[1] + corner[1], origin[1] + corner[1] + extent[1]));
        View view = new View(cells, pixels(0), pixels(1), Optional.of(axes), note());
        if (square || pixelsPerBond < SHORTEST_DRAWN_BOND) {
            fill(view);
        } else {
            drawBonds(view);
        }
        return view;
    }

    private int pixels(int axis) {
        return (int) Math.ceil(extent[axis] * pixelsPerBond - 1e-9);
    }

    private String note() {
        String depth = projected
                ? " All layers are projected onto the first two axes."
                : " The slice through the middle, along the first two axes.";
        return (lattice.dimension() > 2 ? depth : "")
                + (block > 1 ? " Each dot stands for " + block + " × " + block + " cells." : "");
    }

    private int cellOf(int place) {
        int[] at = window.within(place);
        boolean shown = projected || IntStream.range(2, lattice.dimension()).allMatch(axis -> at[axis] == side / 2);
        return shown ? cell(at[0], at[1], lattice.sitesPerCell() > 1 ? at[2] : 0) : Cells.HIDDEN;
    }

    private int cell(int x, int y, int inCell) {
        return (y / block * blocks + x / block) * sitesPerBlock + inCell % sitesPerBlock;
    }

    private double[] position(int x, int y, int inCell) {
        int[] at = new int[lattice.coordinates()];
        at[at.length - 1] = inCell;
        at[0] = x;
        at[1] = y;
        return position(at);
    }

    private double[] position(int[] at) {
        return new double[] {lattice.position(at, 0, 0), lattice.position(at, 0, 1)};
    }

    private void fill(View view) {
        double[][] basis = new double[lattice.sitesPerCell()][];
        Arrays.setAll(basis, inCell -> position(0, 0, inCell));
        for (int y = 0; y < view.height; y++) {
            for (int x = 0; x < view.width; x++) {
                int[] site =
                        nearest(corner[0] + (x + 0.5) / pixelsPerBond, corner[1] + (y + 0.5) / pixelsPerBond, basis);
                if (Math.min(site[0], site[1]) >= 0 && Math.max(site[0], site[1]) < (square ? blocks * block : side)) {
                    view.set(x, y, cell(site[0], site[1], site[2]));
                }
            }
        }
    }

    /** It lies in one of the four cells whose origins surround the point. The first edge of a cell is horizontal. */
    private int[] nearest(double x, double y, double[][] basis) {
        int row = (int) Math.floor(y / up[1]);
        int column = (int) Math.floor((x - y / up[1] * up[0]) / across[0]);
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < 4 * basis.length; candidate++) {
            int i = column + candidate % 2;
            int j = row + candidate / 2 % 2;
            double dx = i * across[0] + j * up[0] + basis[candidate / 4][0] - x;
            double dy = j * up[1] + basis[candidate / 4][1] - y;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                best = new int[] {i, j, candidate / 4};
            }
        }
        return best;
    }

    private void drawBonds(View view) {
        int places = window.lattice.places();
        for (int place = 0; place < places; place++) {
            for (int direction = 0; direction < lattice.degree(); direction++) {
                int[] end = window.within(place);
                lattice.step(end, 0, direction);
                if (Math.min(end[0], end[1]) >= 0 && Math.max(end[0], end[1]) < side) {
                    view.line(pixel(window.within(place)), pixel(end));
                }
            }
        }
        for (int place = 0; place < places; place++) {
            view.disc(pixel(window.within(place)), 0.42 * pixelsPerBond, cellOf(place));
        }
    }

    private double[] pixel(int[] at) {
        double[] position = position(at);
        Arrays.setAll(position, axis -> (position[axis] - corner[axis]) * pixelsPerBond);
        return position;
    }
}
