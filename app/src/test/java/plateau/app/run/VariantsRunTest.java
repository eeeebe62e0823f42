package plateau.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plateau.app.testing.Campaigns;

/** The keys of the model from a campaign file to summary.csv, against their full master equations in {@code variants.tsv}. */
class VariantsRunTest {
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"scalar", "lanes"})
    void everyRowIsMet(String kernel, @TempDir Path scratch) throws IOException {

        List<String[]> rows = Files.readAllLines(Campaigns.resource("networks/variants.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> !row[1].startsWith("correlation"))
                .toList();
        List<String> sweeps = rows.stream().map(row -> row[0]).distinct().toList();
        StringBuilder campaign = new StringBuilder();
        for (String sweep : sweeps) {
            String length = sweep.contains("measure")
                    ? "runs = " + (kernel.equals("lanes") ? 150_000 : 20_000)
                    : sweep.contains("draws")
                            ? "replicas = 1, time = " + (kernel.equals("lanes") ? 100 : 3000)
                            : kernel.equals("lanes") ? "time = 3000" : "time = 1e5";
            campaign.append("campaign.sweeps.s%d { %s, kernel = %s, %s }\n"
                    .formatted(sweeps.indexOf(sweep), sweep, kernel, length));
        }
        for (String file : List.of("kite.csv", "kite-deaths.csv")) {
            Files.copy(Campaigns.resource("networks/" + file), scratch.resolve(file));
        }
        Campaigns.run(Files.writeString(scratch.resolve("variants.conf"), campaign), scratch.resolve("out"))
                .expect(0);

        List<List<String>> summary = Files.readAllLines(scratch.resolve("out/summary.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int observable = summary.get(0).indexOf("observable");
        for (String[] row : rows) {
            List<String> cells = summary.stream()
                    .filter(each -> each.get(0).equals("s" + sweeps.indexOf(row[0]))
                            && each.get(observable).equals(row[1]))
                    .findFirst()
                    .orElseThrow();
            double exact = Double.parseDouble(row[2]);
            double error = Double.parseDouble(cells.get(observable + 2));
            double distance = (Double.parseDouble(cells.get(observable + 1)) - exact) / error;
            String name = row[1] + " of " + row[0];
            System.out.printf(Locale.ROOT, "%+.1f errors: %s, %s%n", distance, kernel, name);
            assertThat(error).as(name).isLessThan(0.02 * exact);
            assertThat(Math.abs(distance)).as(name).isLessThan(4);
            assertThat(cells.get(summary.get(0).indexOf("flags"))).as(name).isEmpty();
        }
    }
}
