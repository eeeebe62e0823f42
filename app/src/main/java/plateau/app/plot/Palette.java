package plateau.app.plot;

import java.util.List;

/** Colours of Okabe and Ito, which colour-blind readers can tell apart, each with a marker for print in grey. */
final class Palette {
    static final int SIZE = 7;

    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#666666");
    private static final List<String> MARKERS = List.of(
            "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z",
            "m-2.7-2.7h5.4v5.4h-5.4z",
            "m0-3.9l3.5 6h-7z",
            "m0-3.8l3.4 3.8l-3.4 3.8l-3.4-3.8z",
            "m0 3.9l3.5-6h-7z",
            "m3.9 0l-6 3.5v-7z");

    private Palette() {}

    static String colour(int index) {
        return index < 0 ? "#000000" : COLOURS.get(index % SIZE);
    }

    /** The path data of a marker. */
    static String marker(int index, Pixel centre) {
        return "M" + centre.coordinates() + MARKERS.get(Math.max(index, 0) % MARKERS.size());
    }
}
