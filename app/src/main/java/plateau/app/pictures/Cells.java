package plateau.app.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import plateau.app.plot.Picture.Swatch;
import plateau.physics.graph.DrawnGraph;

/** The places of a graph in groups that each get one shade. A cell has several where the picture has too few pixels. */
final class Cells {
    static final int HIDDEN = -1;

    /** One particle among many sites still gets so much of the full colour. */
    private static final double FAINTEST = 0.2;

    private final DrawnGraph drawn;
    private final boolean layered;
    private final int[] cellOfPlace;
    private final int[] places;
    private final int[] present;
    private final int[] weak;

    /** Takes the cell of each place, or {@link #HIDDEN}. */
    Cells(DrawnGraph drawn, int count, IntUnaryOperator cell) {
        this(drawn, count, cell, false);
    }

    /** Also takes whether the places of a cell lie behind each other. */
    Cells(DrawnGraph drawn, int count, IntUnaryOperator cell, boolean layered) {
        this.layered = layered;
        this.drawn = drawn;
        cellOfPlace = IntStream.range(0, drawn.places()).map(cell).toArray();
        places = new int[count];
        present = new int[count];
        weak = new int[count];
        Arrays.stream(cellOfPlace).filter(each -> each != HIDDEN).forEach(each -> places[each]++);
        for (int site = 0; site < drawn.graph().sites(); site++) {
            int own = cellOfPlace[drawn.place(site)];
            if (own != HIDDEN) {
                present[own]++;
                weak[own] += drawn.isWeak(site) ? 1 : 0;
            }
        }
    }

    int count() {
        return places.length;
    }

    int mostPlaces() {
        return Arrays.stream(places).max().orElse(0);
    }

    byte[] shades(BitSet occupied) {
        double[] shares = shares(occupied.stream(), place -> 1);
        Arrays.setAll(shares, cell -> shares[cell] == 0 ? 0 : filling(shares[cell], present[cell]));
        return shades(shares);
    }

    /** Through many layers, the first particle already hides half of the light. */
    private double filling(double share, int sites) {
        return layered ? share * sites / (share * sites + 1) : FAINTEST + (1 - FAINTEST) * share;
    }

    /** Takes a number from 0 to 1 for each site. */
    byte[] shades(IntToDoubleFunction ofSite) {
        IntStream all = IntStream.range(0, drawn.graph().sites()).map(drawn::place);
        return shades(shares(all, place -> ofSite.applyAsDouble(drawn.siteAt(place))));
    }

    private double[] shares(IntStream chosen, IntToDoubleFunction amount) {
        double[] shares = new double[count()];
        chosen.filter(place -> cellOfPlace[place] != HIDDEN)
                .forEach(place ->
                        shares[cellOfPlace[place]] += amount.applyAsDouble(place) / present[cellOfPlace[place]]);
        return shares;
    }

    private byte[] shades(double[] shares) {
        byte[] shades = new byte[count()];
        for (int cell = 0; cell < shades.length; cell++) {
            double absent = 1 - (double) present[cell] / Math.max(1, places[cell]);
            shades[cell] =
                    Shades.of(Math.min(1, shares[cell]), (double) weak[cell] / Math.max(1, present[cell]), absent);
        }
        return shades;
    }

    /** The key, given the words for no filling and for a full one. */
    List<Swatch> key(String empty, String full) {
        List<Swatch> key = new ArrayList<>(List.of(swatch(1, 0, 0, full), swatch(0, 0, 0, empty)));
        if (Arrays.stream(weak).anyMatch(each -> each > 0)) {
            key.addAll(List.of(swatch(1, 1, 0, ""), swatch(0, 1, 0, "weak")));
        }
        if (!Arrays.equals(present, places)) {
            key.add(swatch(0, 0, 1, "absent"));
        }
        return key;
    }

    private static Swatch swatch(double occupied, double weak, double absent, String label) {
        return new Swatch(Shades.colour(Shades.of(occupied, weak, absent)), label);
    }
}
