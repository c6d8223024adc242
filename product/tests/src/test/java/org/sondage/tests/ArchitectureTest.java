package org.sondage.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
    private static final String[] HOSTS = {"org.sondage.cli..", "org.sondage.workbench.."};
    private static final String[] SERVICES = {
        "org.sondage.engine..", "org.sondage.survey..", "org.sondage.export..", "org.sondage.charts.."
    };
    private static final String[] ABOVE_THE_PROJECT =
            Stream.concat(Stream.of(HOSTS), Stream.of(SERVICES)).toArray(String[]::new);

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
                .resideInAnyPackage(ABOVE_THE_PROJECT)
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
                .resideInAnyPackage(ABOVE_THE_PROJECT)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.sondage.arrays..", "org.sondage.forward..", "org.sondage.inversion..")
                .check(product);
    }

    @Test
    void nothingDependsOnAHost() {
        for (String host : HOSTS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(host)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(host)
                    .check(product);
        }
    }

    @Test
    void belowTheHostsThereAreNoCommandsAndNoSwing() {
        noClasses()
                .that()
                .resideInAnyPackage(SERVICES)
                .or()
                .resideInAnyPackage(PROVIDERS)
                .or()
                .resideInAPackage("org.sondage.output..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.sondage.api.command..", "picocli..", "javax.swing..")
                .check(product);
    }

    @Test
    void onlyCommandsNameAFlag() throws IOException {
        Pattern flag = Pattern.compile("\"[^\"\n]*(?<![-\\w!])--([a-z]|\")");
        assertThat(sources().entrySet())
                .filteredOn(source -> !source.getKey().matches(".*org\\.sondage\\.(cli|plugins|tides)/.*"))
                .filteredOn(source -> flag.matcher(source.getValue()).find())
                .map(Map.Entry::getKey)
                .isEmpty();
    }

    @Test
    void noLogicReadsAMessage() throws IOException {
        Pattern sniffing = Pattern.compile(
                "(?i)(message|warning|reason|note|limitation)(\\(\\)\\)?)?\\s*\\.(contains|startsWith|endsWith|indexOf|replaceAll|replaceFirst|split)\\(");
        assertThat(sources().entrySet())
                .filteredOn(source -> sniffing.matcher(source.getValue()).find())
                .map(Map.Entry::getKey)
                .isEmpty();
    }

    private static Map<String, String> sources() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Product.checkout().resolve("bundles"))) {
            for (Path file : files.toList()) {
                String name = file.toString().replace('\\', '/');
                if (name.contains("/src/main/java/") && name.endsWith(".java")) {
                    sources.put(name, Files.readString(file));
                }
            }
        }
        assertThat(sources).isNotEmpty();
        return sources;
    }

    @Test
    void onlyTheOutputBundleMovesFilesIntoPlace() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sondage.output..")
                .should()
                .callMethod(Files.class, "move", Path.class, Path.class, CopyOption[].class)
                .check(product);
    }

    @Test
    void geographyNeedsNothingButTheApi() {
        classes()
                .that()
                .resideInAPackage("org.sondage.geography..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.sondage.geography..",
                        "org.sondage.api..",
                        "java.lang..",
                        "java.util..",
                        "org.jspecify..",
                        "org.osgi.annotation..")
                .check(product);
    }

    @Test
    void noCircleOfClassesSpansTwoPackages() {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (JavaClass type : product) {
            type.getDirectDependenciesFromSelf()
                    .forEach(use -> uses.computeIfAbsent(outermost(type), name -> new TreeSet<>())
                            .add(outermost(use.getTargetClass().getBaseComponentType())));
        }
        List<String> circles = new ArrayList<>();
        uses.forEach((from, targets) -> targets.stream()
                .filter(to -> uses.containsKey(to)
                        && !packageOf(to).equals(packageOf(from))
                        && reaches(to, from, uses, new HashSet<>()))
                .forEach(to -> circles.add(from + " -> " + to)));
        assertThat(circles).isEmpty();
    }

    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    private static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static boolean reaches(String from, String goal, Map<String, Set<String>> uses, Set<String> seen) {
        return from.equals(goal)
                || (seen.add(from)
                        && uses.getOrDefault(from, Set.of()).stream()
                                .anyMatch(next -> reaches(next, goal, uses, seen)));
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
