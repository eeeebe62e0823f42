package plateau.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plateau.app.results.ResultFiles;
import plateau.physics.result.CampaignResult;

/**
 * Opens a report in headless Chromium at desktop and phone width. Its name keeps it out of {@code mvn verify}; run it
 * with {@code mvn test -Dtest=ReportBrowserCheck}. The variable CHROMIUM names the browser if it is not on the path.
 */
class ReportBrowserCheck {
    @TempDir
    Path folder;

    @Test
    void thePageFitsAndEveryFigureIsLegible() throws IOException, InterruptedException {
        CampaignResult result = MadeUpResults.everyMeasure();
        ResultFiles files = new ResultFiles(folder, SiteLists.NONE);
        files.writeTables(result);
        files.writeReport(result);
        Path inspector = folder.resolve("inspector.html");
        try (var source = Objects.requireNonNull(getClass().getResourceAsStream("inspector.html"))) {
            Files.copy(source, inspector);
        }

        String page = render(inspector);

        String report = Files.readString(folder.resolve("report.html"));
        long figures = Pattern.compile("<figure ").matcher(report).results().count();
        assertThat(figures).isGreaterThan(30);
        assertThat(Pattern.compile("href=\"([^#\"]+)\"")
                        .matcher(report)
                        .results()
                        .map(link -> link.group(1)))
                .filteredOn(path -> !path.equals("campaign.conf") && !path.startsWith("data:"))
                .allSatisfy(path -> assertThat(folder.resolve(path)).exists());
        String findings = page.substring(page.indexOf("<pre>") + "<pre>".length(), page.indexOf("</pre>"));
        assertThat(findings.lines())
                .containsExactly("1280 px: " + figures + " figures", "360 px: " + figures + " figures");
    }

    /** The page's document after its scripts have run. */
    private String render(Path page) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path document = folder.resolve("document.html");
        Path log = folder.resolve("browser.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(document.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser ends")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(browser.exitValue()).as(Files.readString(log)).isZero();
        return Files.readString(document);
    }
}
