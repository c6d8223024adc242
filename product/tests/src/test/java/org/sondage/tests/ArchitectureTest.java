package org.sondage.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the shipped bundles to the rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String[] PROVIDERS = {
        "org.sondage.arrays..",
        "org.sondage.forward..",
        "org.sondage.inversion..",
        "org.sondage.checks..",
        "org.sondage.io.."
    };
    private static final String[] HOSTS = {
        "org.sondage.engine..",
        "org.sondage.cli..",
        "org.sondage.workbench..",
        "org.sondage.survey..",
        "org.sondage.charts.."
    };

    private static List<Path> bundles;
    private static JavaClasses product;

    @BeforeAll
    static void importTheBundles() throws IOException {
        try (Stream<Path> jars = Files.list(Product.home().resolve("bundles"))) {
            bundles = jars.filter(jar -> jar.getFileName().toString().matches("org\\.sondage\\.(?!wrap).*"))
                    .toList();
        }
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importLocations(
                        bundles.stream().map(jar -> Location.of(jar.toUri())).toList());
    }

    @Test
    void theApiNeedsNothingButTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.sondage.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.sondage.api..", "java..", "org.jspecify..", "org.osgi.annotation..")
                .check(product);
    }

    @Test
    void numericsHoldNoGeophysics() {
        noClasses()
                .that()
                .resideInAPackage("org.sondage.numerics..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.sondage.api..")
                .check(product);
    }

    @Test
    void noProviderKnowsAnotherProviderOrAHost() {
        slices().matching("org.sondage.(*).(*).internal..")
                .should()
                .notDependOnEachOther()
                .check(product);
        noClasses()
                .that()
                .resideInAnyPackage(PROVIDERS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(HOSTS)
                .check(product);
        noClasses()
                .that()
                .resideInAPackage("org.sondage.inversion..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.sondage.forward..")
                .check(product);
    }

    @Test
    void noHostKnowsAMethod() {
        noClasses()
                .that()
                .resideInAnyPackage(HOSTS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.sondage.arrays..", "org.sondage.forward..", "org.sondage.inversion..")
                .check(product);
    }

    @Test
    void theApisClassesAreClosedToSubclasses() {
        classes()
                .that()
                .resideInAPackage("org.sondage.api..")
                .and()
                .arePublic()
                .and()
                .areNotInterfaces()
                .should()
                .haveModifier(JavaModifier.FINAL)
                .check(product);
    }

    @Test
    void internalPackagesAreNeitherExportedNorImported() throws IOException {
        assertThat(bundles).hasSizeGreaterThan(20);
        for (Path bundle : bundles) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                for (String header : List.of("Export-Package", "Import-Package")) {
                    assertThat(String.valueOf(
                                    jar.getManifest().getMainAttributes().getValue(header)))
                            .as(header + " of " + bundle.getFileName())
                            .doesNotContain(".internal");
                }
            }
        }
    }

    @Test
    void besideTheApiOnlyThePromisedPackagesAreOfferedToPlugins() throws IOException {
        List<String> offered = new ArrayList<>();
        for (Path bundle : bundles) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                String exports = jar.getManifest().getMainAttributes().getValue("Export-Package");
                if (exports != null) {
                    // Commas also stand inside quoted lists.
                    Pattern.compile(",")
                            .splitAsStream(exports.replaceAll("\"[^\"]*\"", ""))
                            .filter(clause -> !clause.contains("x-internal:=true"))
                            .map(clause -> clause.replaceFirst(";.*", ""))
                            .filter(name -> !name.startsWith("org.sondage.api"))
                            .forEach(offered::add);
                }
            }
        }
        assertThat(offered)
                .as("the packages of docs/compatibility.md")
                .containsExactlyInAnyOrder(
                        "org.sondage.charts",
                        "org.sondage.io.project",
                        "org.sondage.testkit",
                        "org.sondage.testkit.junit",
                        "org.sondage.workbench");
    }
}
