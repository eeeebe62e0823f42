package plateau.app.results;

import static org.assertj.core.api.Assertions.assertThat;
import static plateau.app.report.MadeUpResults.at;
import static plateau.app.report.MadeUpResults.campaign;
import static plateau.app.report.MadeUpResults.entry;
import static plateau.app.report.MadeUpResults.flagged;
import static plateau.app.report.MadeUpResults.histogram;
import static plateau.app.report.MadeUpResults.observable;
import static plateau.app.report.MadeUpResults.point;
import static plateau.app.report.MadeUpResults.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plateau.app.report.MadeUpResults;
import plateau.app.report.SiteLists;
import plateau.physics.plan.Complete;
import plateau.physics.plan.Edges;
import plateau.physics.plan.Parameter;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.Rate;
import plateau.physics.plan.Tree;
import plateau.physics.result.CampaignResult;
import plateau.physics.result.Curve;
import plateau.physics.result.Flag;
import plateau.physics.result.SweepResult.Entry;
import plateau.physics.result.Table;

class ResultFilesTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path folder;

    @Test
    void summaryAndExtrapolationsHaveTheirDocumentedColumns() throws IOException {
        Entry waiting = flagged(entry(tree(2000), Optional.empty()), Flag.PARTIAL, Flag.FAILED);
        Entry small = entry(tree(500), Optional.empty(), observable("lambda", 1.1, 4e-5));
        Entry large = entry(tree(1000), Optional.empty(), observable("lambda", 1.2, 1.5e-5));
        new ResultFiles(folder, SiteLists.NONE).writeTables(campaign("", sweep(List.of(small, large, waiting))));

        assertThat(Files.readString(folder.resolve("summary.csv"))).isEqualTo("""
                sweep,point,process,measure,graph,dimension,size,degree,sites,lambda,particles,initial_density,\
                observable,value,error,theory,flags,theory_error,theory_method,file,dilution,exponent,min_degree,max_degree,slope_from,slope_to,field,weak_fraction,weak_rate
                t,t_z10_n500,ccp,stationary,tree,,,10,,,500,,lambda,1.1,4e-5,,,,,,,,,,,,,,
                t,t_z10_n1000,ccp,stationary,tree,,,10,,,1000,,lambda,1.2,1.5e-5,,,,,,,,,,,,,,
                t,t_z10_n2000,ccp,stationary,tree,,,10,,,2000,,,,,,partial;failed,,,,,,,,,,,,
                """);
        // The line through two points: 2·1.2 − 1.1, with the error √((2·1.5)² + 4²)·1e-5.
        assertThat(Files.readString(folder.resolve("extrapolations.csv"))).matches("""
                sweep,graph,dimension,degree,lambda,quantity,value,error,theory,chi2,dof,size,fit,flags,theory_error,file,dilution,exponent,min_degree,max_degree,field,weak_fraction,weak_rate
                t,tree,,10,,lambda_c,1.3,5e-5,1.11557\\d+,0,0,,"1/n on n = 500..1000; two points, bias unchecked",\
                partial;too-few-points,[\\d.]+e-1\\d,,,,,,,,
                """);
        assertThat(folder.resolve("network-thresholds.csv")).doesNotExist();
    }

    @Test
    void aNetworkHasItsMethodAndItsThresholds() throws IOException {
        Point point = MadeUpResults.point(
                "n", "stationary", Edges.of(MadeUpResults.TRIANGLE, Rate.PER_SITE), MadeUpResults.at(2));
        Entry entry = MadeUpResults.annotated(entry(point, Optional.empty(), observable("density", 0.6, 0.01)));
        new ResultFiles(folder, SiteLists.NONE).writeTables(campaign("", sweep(List.of(entry))));

        assertThat(Files.readString(folder.resolve("summary.csv")))
                .containsPattern("density,0.6,0.01,0.5(0{8}\\d*)?,,,spectral");
        assertThat(Files.readString(folder.resolve("network-thresholds.csv"))).isEqualTo("""
                sweep,point,method,threshold,error
                n,n_lambda2,degree,1,
                n,n_lambda2,spectral,1,
                n,n_lambda2,pair,2,
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1,",
                "` @SUM(A1)`|' @SUM(A1),",
                "-2|'-2,",
                "a,\"b\"|\"a,\"\"b\"\"\",",
                "a;=b|\"a;=b\",",
                "../é|../é,___"
            })
    void aSweepsNameIsOneInertCell(String name, String start) throws IOException {
        new ResultFiles(folder, SiteLists.NONE).writeTables(campaign("", sweep(List.of(series(name, 0.5)))));
        assertThat(Files.readAllLines(folder.resolve("summary.csv")).get(1)).startsWith(start);
        assertThat(files())
                .hasSize(3)
                .filteredOn(file -> file.getParent().endsWith("series"))
                .hasSize(1);
    }

    @Test
    void aCurveFollowsItsPoint() throws IOException {
        ResultFiles files = new ResultFiles(folder, SiteLists.NONE);
        Path file = folder.resolve("series/s_N10_lambda2.csv");
        files.writeTables(campaign("", sweep(List.of(series("s", 0.5)))));
        files.writeTables(campaign("", sweep(List.of(series("s", 0.25)))));
        assertThat(Files.readString(file))
                .isEqualTo(
                        "time,density,size,dilution,weak_fraction,lambda,initial_density,field,flags\n1,0.25,10,0,0,2,1,0,\n2,,10,0,0,2,1,0,\n");

        files.writeTables(campaign("", sweep(List.of(entry(series("s", 0).point(), Optional.empty())))));
        assertThat(file).doesNotExist();
    }

    @Test
    void aCurveWithoutRowsGetsNoFile() throws IOException {
        Curve empty = new Curve(Curve.Kind.HISTOGRAM, Table.EMPTY.with("n", new double[0]));
        new ResultFiles(folder, SiteLists.NONE)
                .writeTables(campaign("", sweep(List.of(entry(tree(500), Optional.of(empty))))));

        assertThat(folder.resolve("histograms")).doesNotExist();
    }

    @Test
    void onlyChangedOrDamagedFilesAreReplaced() throws IOException {
        CampaignResult result = campaign("", sweep(List.of(histogram("h", 6, 3, 2))));
        writeAll(result);
        Path histogram = folder.resolve("histograms/h_D6_L3_lambda2.csv");
        String whole = Files.readString(histogram);
        Files.writeString(histogram, whole.replace('1', '2'));
        for (Path file : files()) {
            Files.setLastModifiedTime(file, LONG_AGO);
        }

        writeAll(result);

        assertThat(files())
                .filteredOn(file -> file.toFile().lastModified() != LONG_AGO.toMillis())
                .containsExactly(histogram);
        assertThat(Files.readString(histogram)).isEqualTo(whole);
    }

    @Test
    void outdatedFiguresGoAndTheUsersOwnStay() throws IOException {
        writeAll(campaign("", sweep(List.of(histogram("old", 6, 3, 2)))));
        Path own = Files.copy(folder.resolve("figures/old.histogram.svg"), folder.resolve("figures/mine.svg"));

        writeAll(campaign("", sweep(List.of(histogram("new", 6, 3, 2)))));

        assertThat(folder.resolve("figures/old.histogram.svg")).doesNotExist();
        assertThat(folder.resolve("figures/old.histogram.csv")).doesNotExist();
        assertThat(folder.resolve("figures/new.histogram.svg")).exists();
        assertThat(folder.resolve("figures/new.histogram.csv")).exists();
        assertThat(own).exists();
    }

    private void writeAll(CampaignResult result) throws IOException {
        ResultFiles files = new ResultFiles(folder, SiteLists.NONE);
        files.writeTables(result);
        files.writeReport(result);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static Point tree(int particles) {
        return point("t", "stationary", new Tree(10), Parameters.NONE.with(Parameter.PARTICLES, particles));
    }

    private static Entry series(String sweep, double density) {
        Table table = Table.EMPTY.with("time", new double[] {1, 2}).with("density", new double[] {density, Double.NaN});
        Point point = point(sweep, "decay", new Complete(10), at(2));
        return entry(point, Optional.of(new Curve(Curve.Kind.SERIES, table)));
    }
}
