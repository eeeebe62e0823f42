package plateau.app.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every campaign that the project shows is valid. Files that the manual's examples name are those in config/. */
class ExamplesTest {
    private static final Path ROOT = Path.of("..");
    private static final Path CONFIG = ROOT.resolve("config");
    private static final Pattern BLOCK = Pattern.compile("(?s)```hocon\\R(.*?)```");

    static List<Path> campaignFiles() throws IOException {
        return filesIn(CONFIG, ".conf");
    }

    static List<Named<String>> documentedCampaigns() throws IOException {
        List<Path> pages = new ArrayList<>(filesIn(ROOT.resolve("docs"), ".md"));
        pages.addAll(filesIn(ROOT.resolve("README.md"), ".md"));
        List<Named<String>> blocks = new ArrayList<>();
        for (Path page : pages) {
            Matcher block = BLOCK.matcher(Files.readString(page));
            for (int number = 1; block.find(); number++) {
                blocks.add(Named.of(page + ", block " + number, block.group(1)));
            }
        }
        return blocks;
    }

    private static List<Path> filesIn(Path folder, String extension) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource
    void campaignFiles(Path file) {
        assertThat(CampaignReader.read(file, List.of()).notes()).noneMatch(note -> note.startsWith("Warning"));
    }

    @ParameterizedTest
    @MethodSource
    void documentedCampaigns(String text, @TempDir Path folder) {
        Path file = new CampaignFolder(folder).write("example.conf", text);
        assertThat(CampaignReader.read(file, List.of(), CONFIG, Map.of()).notes())
                .noneMatch(note -> note.startsWith("Warning"));
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/campaign-file.md"))
                + Files.readString(ROOT.resolve("docs/networks.md"));
        Stream.of(Vocabulary.CAMPAIGN, Vocabulary.SWEEP, Vocabulary.GRAPH, Vocabulary.RANGE)
                .flatMap(List::stream)
                .forEach(key -> assertThat(manual).containsPattern("`" + key + "[` ]"));
    }
}
