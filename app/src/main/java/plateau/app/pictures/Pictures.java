package plateau.app.pictures;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import plateau.app.plot.Drawing;
import plateau.app.plot.Picture;
import plateau.app.plot.Picture.Axes;
import plateau.app.plot.Picture.Pane;
import plateau.physics.graph.DrawnGraph;
import plateau.physics.measure.snapshots.Snapshots;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.LambdaChange;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Point;
import plateau.physics.plan.StartSites;
import plateau.physics.result.Estimate;
import plateau.physics.result.States;

/**
 * The pictures of one point.
 *
 * @param subject names the point in captions, such as " (λ = 2)"
 */
public record Pictures(Point point, DrawnGraph drawn, String subject) {
    private static final int FRAMES_IN_ROW = 4;
    private static final int ROUND_INDEX = 80;
    private static final int MOST_ANIMATED_FRAMES = 65;
    private static final int GAP = 16;
    private static final int BAR = 6;
    private static final double SPACE_TIME_ASPECT = 0.7;
    private static final String OCCUPIED = "occupied";
    private static final String EMPTY = "empty";

    /** A picture that is ready, and the word for its kind in file names. */
    public record Named(String kind, String title, Drawing.Rendered render) implements Drawing {
        @Override
        public boolean isEmpty() {
            return false;
        }

        /** This picture with more text at the end of its caption. */
        public Named noting(String note) {
            return new Named(kind, title + note, render);
        }
    }

    /** Whether the graph has a drawing in the plane. */
    public static boolean hasView(GraphSpec graph) {
        return graph.isLattice() ? graph.dimension().orElseThrow() > 1 : NetworkView.suits(graph);
    }

    /** Those that suit the graph, the most telling first. */
    public List<Named> of(States states) {
        List<Integer> seeds = seeds(states);
        List<Named> pictures = new ArrayList<>();
        if (point.graph().dimension().orElse(1) == 1) {
            pictures.add(spaceTime(states, seeds));
        }
        if (hasView(point.graph()) && drawn.graph().sites() > 0) {
            View view = view(seeds);
            pictures.add(frames(states, view));
            if (states.times().size() > 1) {
                pictures.add(animation(states, view));
            }
        }
        return pictures;
    }

    /** The places of the first particles, if there are only a few. */
    private List<Integer> seeds(States states) {
        if (Snapshots.timeToSurvive(point, states.end()).isEmpty()) {
            return List.of();
        }
        return point.parameters()
                .find(Parameter.START)
                .map(StartSites::places)
                .orElseGet(() -> states.occupied().get(0).stream().boxed().toList());
    }

    private View view(List<Integer> seeds) {
        return point.graph()
                .finiteLattice()
                .map(lattice -> LatticeView.of(lattice, drawn, seeds))
                .orElseGet(() -> NetworkView.of(drawn));
    }

    private Named spaceTime(States states, List<Integer> seeds) {
        SpaceTime layout = point.graph()
                .finiteLattice()
                .map(line -> SpaceTime.ofLine(line, drawn, seeds))
                .orElseGet(() -> SpaceTime.ofNetwork(drawn, seeds));
        int perRow = layout.rows().mostPlaces();
        String title = "One run in space and time" + subject + "."
                + (perRow > 1 ? " Each row stands for " + perRow + " sites." : "")
                + history(states);
        Pane pane = new Pane("", "png", layout.draw(states).png());
        Picture picture = new Picture(
                title,
                List.of(pane),
                SPACE_TIME_ASPECT,
                Optional.of(new Axes(SpaceTime.timeAxis(states.times()), layout.sites())),
                changes().stream().map(LambdaChange::time).toList(),
                layout.rows().key(EMPTY, OCCUPIED));
        return named("space-time", picture, pane);
    }

    private Named frames(States states, View view) {
        List<Integer> indices = inRow(states);
        List<Raster> rasters = indices.stream()
                .map(index -> view.draw(view.cells.shades(states.occupied().get(index))))
                .toList();
        List<Pane> panes = IntStream.range(0, indices.size())
                .mapToObj(pane -> new Pane(
                        "t = " + Point.decimal(states.times().get(indices.get(pane))),
                        "png",
                        rasters.get(pane).png()))
                .toList();
        String title = "States of one run" + subject + "." + view.note + history(states);
        return named(
                "frames",
                picture(title, panes, view, 0, view.cells.key(EMPTY, OCCUPIED)),
                new Pane("", "png", Raster.row(rasters, GAP).png()));
    }

    /** All the times if they are few. Else each is twice as far into the list as the one before, up to the last with a particle. */
    private static List<Integer> inRow(States states) {
        List<BitSet> occupied = states.occupied();
        int alive = IntStream.range(0, occupied.size())
                .filter(index -> !occupied.get(index).isEmpty())
                .max()
                .orElse(0);
        // After an early death, this keeps the four times round.
        int round = alive + 1 < occupied.size() && alive >= ROUND_INDEX ? alive / ROUND_INDEX * ROUND_INDEX : alive;
        int last = Math.max(round, Math.min(occupied.size(), FRAMES_IN_ROW) - 1);
        int count = Math.min(last + 1, FRAMES_IN_ROW);
        return IntStream.range(0, count)
                .mapToObj(frame -> Math.max(frame, last >> (count - 1 - frame)))
                .toList();
    }

    private Named animation(States states, View view) {
        int last = states.times().size() - 1;
        int frames = Math.min(last + 1, MOST_ANIMATED_FRAMES);
        byte[] gif = Raster.gif(frames, frame -> {
            Raster raster = new Raster(view.width, view.height + 2 * BAR);
            raster.paste(view.draw(view.cells.shades(states.occupied().get(frame * last / (frames - 1)))), 0);
            for (int y = raster.height - BAR; y < raster.height; y++) {
                int start = y * raster.width;
                Arrays.fill(raster.pixels, start, start + raster.width * frame / (frames - 1), Shades.EDGE);
            }
            return raster;
        });
        String title = "The run from t = " + Point.decimal(states.times().get(0)) + " to " + Point.decimal(states.end())
                + subject + "; the bar shows how far it has come." + view.note + history(states);
        Pane pane = new Pane("", "gif", gif);
        return named("animation", picture(title, List.of(pane), view, 2 * BAR, view.cells.key(EMPTY, OCCUPIED)), pane);
    }

    /** The graph, which must have a view, coloured by the activity of each site. */
    public Named ofActivity(List<Estimate> activities) {
        View view = view(List.of());
        double most = activities.stream().mapToDouble(Estimate::value).max().orElse(1);
        byte[] shades = view.cells.shades(site -> activities.get(site).value() / most);
        Pane pane = new Pane("", "png", view.draw(shades).png());
        String title = "The activity of each site" + subject + "." + view.note;
        String full = String.format(Locale.ROOT, "activity %.2g", most);
        return named("activity-map", picture(title, List.of(pane), view, 0, view.cells.key("0", full)), pane);
    }

    /** Takes the rows of pixels that an image has below the view. */
    private static Picture picture(String title, List<Pane> panes, View view, int below, List<Picture.Swatch> key) {
        Optional<Axes> axes = view.axes.map(own -> {
            double low = own.y().low() - (own.y().high() - own.y().low()) * below / view.height;
            return new Axes(own.x(), own.y().range(low, own.y().high()));
        });
        return new Picture(title, panes, (double) (view.height + below) / view.width, axes, List.of(), key);
    }

    private static Named named(String kind, Picture picture, Pane bare) {
        String svg = picture.svg();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(bare.type(), bare.image());
        files.put("svg", svg.getBytes(StandardCharsets.UTF_8));
        return new Named(kind, picture.title(), new Drawing.Rendered(svg, files));
    }

    private List<LambdaChange> changes() {
        return point.parameters().get(Parameter.LAMBDA_CHANGES);
    }

    /** The sentences on changes of λ, and on how the run was chosen. */
    private String history(States states) {
        boolean absent = point.parameters()
                .find(Parameter.START)
                .filter(start -> start.places().stream().allMatch(place -> drawn.siteAt(place) < 0))
                .isPresent();
        if (absent) {
            return " Dilution has removed every site of the start. Choose another start or seed.";
        }
        StringBuilder text = new StringBuilder();
        for (LambdaChange change : changes()) {
            text.append(" From t = " + Point.decimal(change.time()) + ", λ has the factor "
                    + Point.decimal(change.factor()) + ".");
        }
        Snapshots.timeToSurvive(point, states.end())
                .map(Point::decimal)
                .ifPresent(time -> text.append(
                        Snapshots.noneSurvived(states.runs())
                                ? " None of " + (states.runs() - 1) + " runs survived to t = " + time
                                        + "; this one lived longest."
                                : " Runs were repeated until one survived to t = " + time + "; this is run "
                                        + states.runs() + "."));
        return text.toString();
    }
}
