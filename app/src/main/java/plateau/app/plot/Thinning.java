package plateau.app.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Drops the vertices of a line that no reader could see, and keeps every spike. */
final class Thinning {
    private static final double COLUMN = 0.5;
    private static final double TOLERANCE = 0.08;

    private record Span(int first, int last) {}

    private Thinning() {}

    static List<Pixel> of(List<Pixel> line) {
        return line.size() < 3 ? line : bends(extremes(line));
    }

    /** Of each run of vertices within one narrow column: the first, the highest, the lowest and the last. */
    private static List<Pixel> extremes(List<Pixel> line) {
        List<Pixel> kept = new ArrayList<>();
        int first = 0;
        while (first < line.size()) {
            int last = first;
            int top = first;
            int bottom = first;
            while (last + 1 < line.size()
                    && Math.abs(line.get(last + 1).x() - line.get(first).x()) < COLUMN) {
                last++;
                top = line.get(last).y() < line.get(top).y() ? last : top;
                bottom = line.get(last).y() > line.get(bottom).y() ? last : bottom;
            }
            IntStream.of(first, top, bottom, last).sorted().distinct().forEach(index -> kept.add(line.get(index)));
            first = last + 1;
        }
        return kept;
    }

    /** The Douglas–Peucker method: splits a chord at its farthest vertex until none is visibly off it. */
    private static List<Pixel> bends(List<Pixel> line) {
        BitSet kept = new BitSet();
        Deque<Span> chords = new ArrayDeque<>(List.of(new Span(0, line.size() - 1)));
        while (!chords.isEmpty()) {
            Span chord = chords.pop();
            kept.set(chord.first());
            kept.set(chord.last());
            int farthest = farthest(line, chord);
            if (farthest >= 0) {
                chords.push(new Span(chord.first(), farthest));
                chords.push(new Span(farthest, chord.last()));
            }
        }
        return kept.stream().mapToObj(line::get).toList();
    }

    private static int farthest(List<Pixel> line, Span chord) {
        int farthest = -1;
        double most = TOLERANCE;
        for (int index = chord.first() + 1; index < chord.last(); index++) {
            double distance = distance(line.get(index), line.get(chord.first()), line.get(chord.last()));
            if (distance > most) {
                most = distance;
                farthest = index;
            }
        }
        return farthest;
    }

    private static double distance(Pixel place, Pixel from, Pixel to) {
        double across = to.x() - from.x();
        double down = to.y() - from.y();
        double squared = across * across + down * down;
        double share = squared == 0 ? 0 : ((place.x() - from.x()) * across + (place.y() - from.y()) * down) / squared;
        return place.distance(from.towards(to, Math.max(0, Math.min(1, share))));
    }
}
