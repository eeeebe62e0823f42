package plateau.app.files;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/**
 * Reads text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else a legacy code page;
 * plain or compressed with gzip.
 */
public final class TextDecoder {
    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 1024;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final List<Charset> ONE_BYTE =
            List.of(StandardCharsets.UTF_8, Charset.forName("windows-1252"), StandardCharsets.ISO_8859_1);

    private TextDecoder() {}

    /** Opens the same bytes each time that it is asked. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** Reads the text. It is called anew, from the start, if the encoding proves wrong on the way. */
    @FunctionalInterface
    public interface Parser<T> {
        /** Where {@code guessed}, the text is in a legacy code page, so its accents may be wrong. */
        T parse(BufferedReader text, boolean guessed) throws IOException;
    }

    public static <T> T read(Bytes bytes, Parser<T> parser) throws IOException {
        List<Charset> candidates = candidates(bytes);
        for (Charset charset : candidates) {
            try (BufferedReader text = open(bytes, charset)) {
                return parser.parse(text, !charset.equals(candidates.get(0)));
            } catch (CharacterCodingException wrongEncoding) {
                if (candidates.size() == 1) {
                    break;
                }
            }
        }
        throw notText();
    }

    private static BufferedReader open(Bytes bytes, Charset charset) throws IOException {
        InputStream in = unpacked(bytes);
        if (ONE_BYTE.contains(charset) && HexFormat.of().formatHex(peek(in, 3)).equals("efbbbf")) {
            in.skipNBytes(3);
        }
        BufferedReader text = new BufferedReader(new InputStreamReader(in, charset.newDecoder()), BUFFER);
        try {
            text.mark(1);
            if (text.read() != BYTE_ORDER_MARK) {
                text.reset();
            }
            return text;
        } catch (IOException unreadable) {
            text.close();
            throw unreadable;
        }
    }

    private static InputStream unpacked(Bytes bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes.open(), BUFFER);
        boolean gzip = HexFormat.of().formatHex(peek(in, 2)).equals("1f8b");
        return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
    }

    private static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }

    private static List<Charset> candidates(Bytes bytes) throws IOException {
        byte[] head;
        try (InputStream in = unpacked(bytes)) {
            head = in.readNBytes(HEAD);
        }
        String start =
                HexFormat.of().formatHex(head, 0, Math.min(head.length, 10)).toLowerCase(Locale.ROOT);
        if (start.matches("(504b0304|425a683.314159|fd377a58|28b52ffd|d0cf11e0).*")) {
            throw new IOException("it is a spreadsheet or an archive. Save it as plain text; only gzip is unpacked");
        }
        if (start.matches("(fffe|..00)0000.*")) {
            return List.of(UTF_32LE);
        }
        if (start.matches("0000(feff|00..).*")) {
            return List.of(UTF_32BE);
        }
        int evenZeros = zeros(head, 0);
        int oddZeros = zeros(head, 1);
        if (start.startsWith("fffe") || (oddZeros > head.length / 8 && oddZeros > 4 * evenZeros)) {
            return List.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("feff") || (evenZeros > head.length / 8 && evenZeros > 4 * oddZeros)) {
            return List.of(StandardCharsets.UTF_16BE);
        }
        if (evenZeros + oddZeros > 0) {
            throw notText();
        }
        return ONE_BYTE;
    }

    private static int zeros(byte[] head, int parity) {
        int zeros = 0;
        for (int index = parity; index < head.length; index += 2) {
            zeros += head[index] == 0 ? 1 : 0;
        }
        return zeros;
    }

    private static IOException notText() {
        return new IOException("it is not a text file, or it is damaged. Save it as plain text in UTF-8");
    }
}
