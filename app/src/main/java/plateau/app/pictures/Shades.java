package plateau.app.pictures;

import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;

/** The one palette of all pictures. A shade stands for the shares of some sites that are occupied, weak and absent. */
final class Shades {
    private static final int FILLINGS = 15;
    private static final int SHARES = 4;

    static final byte OUTSIDE = (byte) (FILLINGS * SHARES * SHARES);
    static final byte EDGE = (byte) (OUTSIDE + 1);

    private static final int WHITE = 0xffffff;
    private static final int EMPTY = 0xe9eef4;
    private static final int OCCUPIED = 0x0b4f8a;
    private static final int WEAK = 0xfbdcae;
    private static final int OCCUPIED_WEAK = 0xd55e00;
    private static final int ABSENT = 0xa3a3a3;
    private static final int EDGES = 0x8f99a4;

    static final IndexColorModel PALETTE = new IndexColorModel(
            Byte.SIZE, 256, IntStream.range(0, 256).map(Shades::colour).toArray(), 0, false, -1, 0);

    private Shades() {}

    /** Takes the occupied and the weak shares of the sites that are there, and the share that is not. */
    static byte of(double occupied, double weak, double absent) {
        long filling = Math.round(occupied * (FILLINGS - 1));
        return (byte)
                ((filling * SHARES + Math.round(weak * (SHARES - 1))) * SHARES + Math.round(absent * (SHARES - 1)));
    }

    /** As 0xRRGGBB. */
    static int colour(int shade) {
        int index = shade & 0xff;
        if (index >= (OUTSIDE & 0xff)) {
            return index == (EDGE & 0xff) ? EDGES : WHITE;
        }
        int filling = index / SHARES / SHARES;
        int weakLevel = index / SHARES % SHARES;
        double weak = weakLevel / (SHARES - 1.0);
        int present = mix(mix(EMPTY, WEAK, weak), mix(OCCUPIED, OCCUPIED_WEAK, weak), filling / (FILLINGS - 1.0));
        return mix(present, ABSENT, index % SHARES / (SHARES - 1.0));
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            mixed |= (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }
}
