package plateau.app.pictures;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pixels in {@link Shades}, row by row from the top, and their files. */
final class Raster {
    private static final String GIF_FORMAT = "javax_imageio_gif_image_1.0";

    // In hundredths of a second.
    private static final int SHORTEST_FRAME = 10;
    private static final int LAST_FRAME = 150;
    private static final int WHOLE_ANIMATION = 400;

    static {
        // Or Java's image classes may look for a display.
        System.setProperty("java.awt.headless", "true");
    }

    final int width;
    final int height;
    final byte[] pixels;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new byte[width * height];
        Arrays.fill(pixels, Shades.OUTSIDE);
    }

    /** Rasters of one size in a row, with a gap between them. */
    static Raster row(List<Raster> rasters, int gap) {
        Raster first = rasters.get(0);
        Raster row = new Raster(rasters.size() * (first.width + gap) - gap, first.height);
        for (int index = 0; index < rasters.size(); index++) {
            row.paste(rasters.get(index), index * (first.width + gap));
        }
        return row;
    }

    void paste(Raster other, int left) {
        for (int y = 0; y < other.height; y++) {
            System.arraycopy(other.pixels, y * other.width, pixels, y * width + left, other.width);
        }
    }

    private BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, Shades.PALETTE);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    byte[] png() {
        return encode("png", writer -> writer.write(image()));
    }

    /** An animation that repeats, and rests on its last frame. It holds one frame at a time. */
    static byte[] gif(int frames, IntFunction<Raster> frame) {
        return encode("gif", writer -> {
            writer.prepareWriteSequence(null);
            for (int index = 0; index < frames; index++) {
                BufferedImage image = frame.apply(index).image();
                int delay = index + 1 == frames ? LAST_FRAME : Math.max(SHORTEST_FRAME, WHOLE_ANIMATION / frames);
                writer.writeToSequence(new IIOImage(image, null, timing(writer, image, delay, index == 0)), null);
            }
            writer.endWriteSequence();
        });
    }

    private static IIOMetadata timing(ImageWriter writer, BufferedImage image, int delay, boolean first)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(GIF_FORMAT);
        node(root, "GraphicControlExtension").setAttribute("delayTime", Integer.toString(delay));
        node(root, "ImageDescriptor").setAttribute("interlaceFlag", "FALSE");
        // The default metadata hold a palette of their own. Without it, the writer takes the image's.
        root.removeChild(node(root, "LocalColorTable"));
        if (first) {
            IIOMetadataNode forEver = new IIOMetadataNode("ApplicationExtension");
            forEver.setAttribute("applicationID", "NETSCAPE");
            forEver.setAttribute("authenticationCode", "2.0");
            forEver.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forEver);
        }
        metadata.setFromTree(GIF_FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(IIOMetadataNode root, String name) {
        return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
    }

    private interface Writing {
        void with(ImageWriter writer) throws IOException;
    }

    private static byte[] encode(String format, Writing writing) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writing.with(writer);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
