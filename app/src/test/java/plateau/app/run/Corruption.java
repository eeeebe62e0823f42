package plateau.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/** What a failing disk or a careless copy does to a file. */
enum Corruption {
    FLIPPED,
    TRUNCATED,
    MISSING;

    /** The file must not be empty. */
    void apply(Path file, Random random) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int place = random.nextInt(bytes.length);
        switch (this) {
            case FLIPPED -> {
                bytes[place] ^= (byte) (1 << random.nextInt(8));
                Files.write(file, bytes);
            }
            case TRUNCATED -> Files.write(file, Arrays.copyOf(bytes, place));
            case MISSING -> Files.delete(file);
        }
    }
}
