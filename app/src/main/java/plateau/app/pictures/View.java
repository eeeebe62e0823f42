package plateau.app.pictures;

import java.util.Arrays;
import java.util.Optional;
import plateau.app.plot.Picture.Axes;

/** A graph laid out in the plane: the cell that each pixel shows. */
final class View {
    /** The most pixels along a side. */
    static final int SIDE = 640;

    private static final int OUTSIDE = -1;
    private static final int EDGE = -2;

    final Cells cells;
    final int width;
    final int height;
    final Optional<Axes> axes;

    /** What a caption should say about it, in whole sentences. */
    final String note;

    private final int[] cellOfPixel;

    View(Cells cells, int width, int height, Optional<Axes> axes, String note) {
        this.cells = cells;
        this.width = width;
        this.height = height;
        this.axes = axes;
        this.note = note;
        cellOfPixel = new int[width * height];
        Arrays.fill(cellOfPixel, OUTSIDE);
    }

    /** Shows a cell in a pixel, counted from the lower left. */
    void set(int x, int y, int cell) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            cellOfPixel[(height - 1 - y) * width + x] = cell;
        }
    }

    /** Draws an edge between two points, each an x and a y in pixels. */
    void line(double[] from, double[] to) {
        int steps = (int) Math.ceil(2 * StrictMath.hypot(to[0] - from[0], to[1] - from[1]));
        for (int step = 0; step < steps; step++) {
            int x = (int) (from[0] + (to[0] - from[0]) * step / steps);
            int y = (int) (from[1] + (to[1] - from[1]) * step / steps);
            set(x, y, EDGE);
        }
    }

    /** Shows a cell as a disc with a rim. */
    void disc(double[] centre, double radius, int cell) {
        for (int y = (int) (centre[1] - radius - 1); y <= centre[1] + radius; y++) {
            for (int x = (int) (centre[0] - radius - 1); x <= centre[0] + radius; x++) {
                double distance = StrictMath.hypot(x + 0.5 - centre[0], y + 0.5 - centre[1]);
                if (distance <= radius) {
                    set(x, y, distance > radius - 1 ? EDGE : cell);
                }
            }
        }
    }

    Raster draw(byte[] shades) {
        Raster raster = new Raster(width, height);
        for (int pixel = 0; pixel < cellOfPixel.length; pixel++) {
            int cell = cellOfPixel[pixel];
            raster.pixels[pixel] = cell >= 0 ? shades[cell] : cell == EDGE ? Shades.EDGE : Shades.OUTSIDE;
        }
        return raster;
    }
}
