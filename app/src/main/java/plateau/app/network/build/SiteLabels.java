package plateau.app.network.build;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;
import plateau.physics.codec.Binary;

/** The user's label of each site of a network. They are any text, so escape them wherever they are shown. */
public final class SiteLabels {
    /** The label of site i is the UTF-8 from starts[i] up to starts[i + 1], which spares an object for each. */
    private final int[] starts;

    private final byte[] text;

    private SiteLabels(int[] starts, byte[] text) {
        this.starts = starts;
        this.text = text;
    }

    public static SiteLabels of(int sites, IntFunction<String> label) {
        int[] starts = new int[sites + 1];
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int site = 0; site < sites; site++) {
            text.writeBytes(label.apply(site).getBytes(StandardCharsets.UTF_8));
            starts[site + 1] = text.size();
        }
        return new SiteLabels(starts, text.toByteArray());
    }

    /** The labels of some of the sites, in which site k is what was kept[k]. */
    SiteLabels restrictedTo(int[] kept) {
        int[] keptStarts = new int[kept.length + 1];
        for (int site = 0; site < kept.length; site++) {
            keptStarts[site + 1] = keptStarts[site] + starts[kept[site] + 1] - starts[kept[site]];
        }
        byte[] keptText = new byte[keptStarts[kept.length]];
        for (int site = 0; site < kept.length; site++) {
            System.arraycopy(
                    text, starts[kept[site]], keptText, keptStarts[site], keptStarts[site + 1] - keptStarts[site]);
        }
        return new SiteLabels(keptStarts, keptText);
    }

    public int size() {
        return starts.length - 1;
    }

    public String get(int site) {
        return new String(text, starts[site], starts[site + 1] - starts[site], StandardCharsets.UTF_8);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SiteLabels labels
                && Arrays.equals(starts, labels.starts)
                && Arrays.equals(text, labels.text);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(text);
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(size());
        Binary.writeInts(out, starts, starts.length);
        out.write(text);
    }

    /** Reads what {@link #write} wrote. The caller checks the bytes first. */
    public static SiteLabels read(DataInput in) throws IOException {
        int[] starts = new int[in.readInt() + 1];
        Binary.readInts(in, starts, starts.length);
        byte[] text = new byte[starts[starts.length - 1]];
        in.readFully(text);
        return new SiteLabels(starts, text);
    }
}
