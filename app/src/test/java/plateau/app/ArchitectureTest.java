package plateau.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import plateau.physics.measure.Measurement;
import plateau.physics.measure.catalog.Measures;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("plateau");

    @Test
    void dependenciesRunFromAppToActorsToPhysics() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("app")
                .definedBy("plateau.app..")
                .layer("actors")
                .definedBy("plateau.actors..")
                .layer("physics")
                .definedBy("plateau.physics..")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("actors")
                .mayOnlyBeAccessedByLayers("app")
                .check(CLASSES);
    }

    @Test
    void everyMeasurementIsListed() {
        assertThat(CLASSES.get(Measurement.class).getAllSubclasses())
                .filteredOn(
                        each -> !each.isAnonymousClass() && !each.getModifiers().contains(JavaModifier.ABSTRACT))
                .isNotEmpty()
                .allMatch(each -> each.getDirectDependenciesToSelf().stream()
                        .anyMatch(
                                use -> use.getOriginClass().getPackageName().equals(Measures.class.getPackageName())));
    }

    @Test
    void eachPackageOfKernelsAndMeasuresUsesOnlyThoseBeforeIt() {
        List<String> order = Stream.of(
                        "kernel",
                        "kernel.rates",
                        "kernel.scalar",
                        "kernel.unbounded",
                        "kernel.conserved",
                        "kernel.lanes",
                        "kernel.cloning",
                        "kernel.restart",
                        "measure",
                        "measure.setup",
                        "measure.slowmode",
                        "measure.stationary",
                        "measure.field",
                        "measure.network",
                        "measure.activity",
                        "measure.correlations",
                        "measure.tails",
                        "measure.timed",
                        "measure.lifetime",
                        "measure.snapshots",
                        "measure.conserved",
                        "measure.draws",
                        "measure.version1",
                        "measure.version2",
                        "measure.catalog")
                .map(name -> "plateau.physics." + name)
                .toList();
        for (int index = 1; index < order.size(); index++) {
            noClasses()
                    .that()
                    .resideInAPackage(order.get(index - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.subList(index, order.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheCatalogKnowsOfOldVersions() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..measure.version*", "..measure.catalog")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..measure.version*")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("plateau.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void physicsKnowsNoActorsFilesOrSockets() {
        noClasses()
                .that()
                .resideInAPackage("plateau.physics..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("akka..", "scala..", "java.nio.file..", "java.nio.channels..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.io\\.(File(InputStream|OutputStream|Reader|Writer)?|RandomAccessFile|PrintStream)")
                .check(CLASSES);
    }

    @Test
    void onlyTheReaderSeesACampaignsConfig() {
        noClasses()
                .that()
                .resideOutsideOfPackages("plateau.app.campaign", "plateau.actors..", "plateau.app.predict")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.typesafe.config..")
                .check(CLASSES);
    }
}
