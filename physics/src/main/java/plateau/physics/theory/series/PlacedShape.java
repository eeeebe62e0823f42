package plateau.physics.theory.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shape with room for the neighbours of its sites. A position has one bit for each plane between two layers of
 * sites, which says on which side of the plane it lies. Neighbours therefore differ in one bit, and a set of positions
 * needs a bond for each bit in which they do not all agree.
 */
final class PlacedShape {
    private final SiteShape shape;
    private final long[] positions;
    /** The bits of each axis: its planes, and one more at either end. The last axis is one that the shape does not use. */
    private final long[] axisBits;

    PlacedShape(SiteShape shape) {
        this.shape = shape;
        positions = new long[shape.size()];
        axisBits = new long[shape.axes() + 1];
        int first = 0;
        for (int axis = 0; axis < shape.axes(); axis++) {
            int planes = shape.extent(axis) + 2;
            axisBits[axis] = ((1L << planes) - 1) << first;
            for (int site = 0; site < positions.length; site++) {
                positions[site] |= ((2L << shape.coordinate(site, axis)) - 1) << first;
            }
            first += planes;
        }
        axisBits[shape.axes()] = 1L << first;
    }

    long position(int site) {
        return positions[site];
    }

    /** The site at a position, or −1. */
    int siteAt(long position) {
        int site = positions.length - 1;
        while (site >= 0 && positions[site] != position) {
            site--;
        }
        return site;
    }

    /** One of the neighbours along the axes or branches that the shape does not use. They are all alike. */
    long otherNeighbour(int site) {
        return positions[site] | axisBits[shape.axes()];
    }

    /** The neighbours of a site along the axes of the lattice, or the branches of the tree, that the shape uses. */
    long[] listedNeighbours(SeriesGraph graph, int site) {
        IntStream axes = IntStream.range(0, shape.axes());
        if (graph == SeriesGraph.LATTICE) {
            return axes.boxed()
                    .flatMapToLong(axis -> LongStream.of(up(site, axis), down(site, axis)))
                    .toArray();
        }
        int[] farSides = IntStream.range(0, shape.axes())
                .map(axis -> shape.beyond(axis, 0) ^ (shape.coordinate(site, axis) == 0 ? 0 : (1 << shape.size()) - 1))
                .toArray();
        return axes.filter(axis -> touchesSite(farSides, axis))
                .mapToLong(axis -> shape.coordinate(site, axis) == 0 ? up(site, axis) : down(site, axis))
                .toArray();
    }

    /** Whether no other bond lies between this one and the site. Of bonds with the same far side, the first counts. */
    private static boolean touchesSite(int[] farSides, int bond) {
        for (int other = 0; other < farSides.length; other++) {
            boolean within = (farSides[bond] & ~farSides[other]) == 0;
            if (within && (farSides[other] != farSides[bond] || other < bond)) {
                return false;
            }
        }
        return true;
    }

    private long up(int site, int axis) {
        return positions[site] | Long.lowestOneBit(axisBits[axis] & ~positions[site]);
    }

    private long down(int site, int axis) {
        return positions[site] ^ Long.highestOneBit(axisBits[axis] & positions[site]);
    }

    /**
     * The shape of some of the sites, given one bit each. The bit after the last site stands for one more position.
     * Congruent sets nearly always give equal shapes. Where they do not, a cumulant is only worked out twice.
     */
    SiteShape shapeOf(int sites, long extra) {
        long[] chosen = new long[Integer.bitCount(sites)];
        long planes = 0;
        for (int rest = sites, i = 0; rest != 0; rest &= rest - 1, i++) {
            int site = Integer.numberOfTrailingZeros(rest);
            chosen[i] = site < positions.length ? positions[site] : extra;
            planes |= chosen[i] ^ chosen[0];
        }
        sortByDistances(chosen);
        long[] axes = new long[axisBits.length];
        int used = 0;
        for (long bits : axisBits) {
            if ((bits & planes) != 0) {
                axes[used++] = coordinates(chosen, bits & planes);
            }
        }
        Arrays.sort(axes, 0, used);
        return new SiteShape(chosen.length, Arrays.copyOf(axes, used));
    }

    /** The packed coordinates along one axis, in whichever direction gives the smaller number. */
    private static long coordinates(long[] positions, long planes) {
        long forwards = 0;
        long backwards = 0;
        for (int site = 0; site < positions.length; site++) {
            forwards |= (long) Long.bitCount(planes & positions[site]) << (4 * site);
            backwards |= (long) Long.bitCount(planes & ~positions[site]) << (4 * site);
        }
        return Math.min(forwards, backwards);
    }

    /** Orders positions by hashes of their distances: to all the others, and then to those already placed. */
    private static void sortByDistances(long[] positions) {
        long[] hashes = refined(positions, refined(positions, new long[positions.length]));
        for (int next = 0; next < positions.length; next++) {
            int least = next;
            for (int i = next + 1; i < positions.length; i++) {
                least = hashes[i] < hashes[least] ? i : least;
            }
            long placed = positions[least];
            positions[least] = positions[next];
            hashes[least] = hashes[next];
            positions[next] = placed;
            for (int i = next + 1; i < positions.length; i++) {
                hashes[i] = SiteShape.scramble(hashes[i] + distance(positions[i], placed));
            }
        }
    }

    private static long[] refined(long[] positions, long[] hashes) {
        long[] refined = new long[hashes.length];
        for (int a = 0; a < positions.length; a++) {
            for (int b = 0; b < a; b++) {
                int distance = distance(positions[a], positions[b]);
                refined[a] += SiteShape.scramble(hashes[b] + distance);
                refined[b] += SiteShape.scramble(hashes[a] + distance);
            }
        }
        return refined;
    }

    /** Combines the number of steps with the number of those that go straight on. */
    private static int distance(long from, long to) {
        long planes = from ^ to;
        return Long.bitCount(planes) + 64 * Long.bitCount(planes & (planes >>> 1));
    }
}
