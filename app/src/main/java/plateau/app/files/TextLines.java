package plateau.app.files;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file as editors save it: in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; plain or
 * compressed with gzip. What is not valid UTF-8 is read as Western European, so files of mixed origin work too.
 */
public final class TextLines implements Closeable {
    /** A longer line is given in pieces, so that no file can fill the memory with one. */
    public static final int LONGEST_LINE = 1 << 24;

    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 1024;
    private static final char UNDECODABLE = '\uFFFD';

    /** One character for each byte, so that each line can be decoded on its own. */
    private static final Charset RAW = StandardCharsets.ISO_8859_1;

    /** Byte-order marks, also of joined files; the Ctrl-Z of DOS; zero-width spaces from web pages. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\x1A\\u200B]");

    private final LineSplitter reader;
    private final boolean raw;
    private boolean guessed;

    private TextLines(InputStream in, Charset charset) {
        reader = new LineSplitter(new InputStreamReader(in, charset.newDecoder()), LONGEST_LINE);
        raw = charset.equals(RAW);
    }

    /** Reading fails once the text, unpacked, has passed the limit. */
    public static TextLines open(Path file, long mostBytes) throws IOException {
        InputStream stored = Files.newInputStream(file);
        try {
            InputStream in = new BufferedInputStream(new LimitedStream(stored), BUFFER);
            boolean gzip = Signature.of(in).equals(Optional.of(Signature.GZIP));
            String complaint = "it is larger than the limit of " + (mostBytes >> 20) + " MiB. Check its name";
            return of(new LimitedStream(gzip ? new GZIPInputStream(in, BUFFER) : in, mostBytes, complaint));
        } catch (IOException unreadable) {
            stored.close();
            throw unreadable;
        }
    }

    /** The lines of a stream that is unpacked already. */
    public static TextLines of(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream, BUFFER);
        Optional<Signature> binary = Signature.of(in);
        if (binary.isPresent()) {
            throw binary.get().refusal();
        }
        return new TextLines(in, charset(Signature.peek(in, HEAD)));
    }

    /** The next line, or the next piece of a line that {@link #goesOn goes on}. Null at the end of the file. */
    public @Nullable String next() throws IOException {
        guessed = false;
        try {
            String line = reader.next();
            if (line == null || isPlain(line)) {
                return line;
            }
            return INVISIBLE.matcher(raw ? decoded(line) : line).replaceAll("");
        } catch (CharacterCodingException damaged) {
            throw notText();
        }
    }

    /** Whether the last line was too long, and has further pieces. */
    public boolean goesOn() {
        return reader.goesOn();
    }

    /** Whether the last line was in a legacy code page, so that its accents may be wrong. */
    public boolean wasGuessed() {
        return guessed;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static boolean isPlain(String line) {
        for (int index = 0; index < line.length(); index++) {
            if (line.charAt(index) > '~' || line.charAt(index) == 0x1A) {
                return false;
            }
        }
        return true;
    }

    private String decoded(String line) {
        ByteBuffer bytes = ByteBuffer.wrap(line.getBytes(RAW));
        CharBuffer text = CharBuffer.allocate(line.length());
        CharsetDecoder unicode = StandardCharsets.UTF_8.newDecoder();
        while (unicode.decode(bytes, text, true).isError()) {
            guessed = true;
            text.put(western(bytes.get()));
        }
        return text.flip().toString();
    }

    /** Five bytes have no letter in that code page, and must stay distinct. */
    private static char western(byte code) {
        char letter = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
        return letter == UNDECODABLE ? (char) (code & 0xFF) : letter;
    }

    private static Charset charset(byte[] head) throws IOException {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 10));
        if (start.matches("(fffe|..00)0000.*")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("0000(feff|00..).*")) {
            return Charset.forName("UTF-32BE");
        }
        int evenZeros = zeros(head, 0);
        int oddZeros = zeros(head, 1);
        if (start.startsWith("fffe") || (oddZeros > head.length / 8 && oddZeros > 4 * evenZeros)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("feff") || (evenZeros > head.length / 8 && evenZeros > 4 * oddZeros)) {
            return StandardCharsets.UTF_16BE;
        }
        if (evenZeros + oddZeros > 0) {
            throw notText();
        }
        return RAW;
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
