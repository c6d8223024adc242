package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.launcher.Platform;

/**
 * Reads and inverts a collection of public field files in a real Felix. The files belong to others and are not part of
 * the project: the test runs where they lie beside the checkout, with an index of the options that each needs and the
 * right reading of each under {@code expected/}.
 */
class FieldFilesTest {
    private static final Path FOLDER =
            Product.checkout().resolveSibling("shared").resolve("field");

    private static Platform platform;
    private static Engine engine;

    @BeforeAll
    static void start(@TempDir Path userFolder) {
        if (Files.isDirectory(FOLDER)) {
            platform = Platform.at(Product.home()).userFolder(userFolder).start();
            engine = platform.service(Engine.class);
        } else {
            System.out.println("Notice: there is no " + FOLDER + ", so the public field files are not checked.");
        }
    }

    @AfterAll
    static void stop() {
        if (platform != null) {
            platform.close();
        }
    }

    @TestFactory
    List<DynamicTest> everyFileReadsAsExpectedAndEverySoundingInverts() throws IOException {
        assumeTrue(engine != null, "there is no " + FOLDER);
        return Files.readAllLines(FOLDER.resolve("index.tsv")).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .map(entry ->
                        DynamicTest.dynamicTest(entry.get(0), () -> check(entry.get(0), entry.get(1), entry.get(4))))
                .toList();
    }

    private static Dataset foreign(String file) {
        assumeTrue(engine != null, "there is no " + FOLDER);
        return engine.read(DataSource.of(FOLDER.resolve(file)), ReadOptions.none());
    }

    @ParameterizedTest
    @CsvSource({"BURM1.EXP, BURM1, SONET, 7", "basiri-result1.rst, basiri-result1, WinResist, 4"})
    void anotherProgramsReadingsComeWithAModelThatFitsThem(String file, String stem, String program, int layers)
            throws IOException {
        Dataset dataset = foreign("native/" + file);
        Sounding sounding = dataset.soundings().get(0);
        compare(
                List.of(sounding),
                Files.readAllLines(FOLDER.resolve("native/" + stem + ".expected.csv")).stream()
                        .map(line -> line.replaceFirst(",", ",schlumberger,"))
                        .toList());
        Earth model = engine.readModel(DataSource.of(FOLDER.resolve("native/" + file)), null);
        assertThat(dataset.models()).isEqualTo(Map.of(program, model));
        assertThat(model.layerCount()).isEqualTo(layers);
        assertThat(engine.judge(sounding, model, engine.defaultRecipe()).fit().rmsPercent())
                .isLessThan(12);
    }

    @ParameterizedTest
    @CsvSource({
        "r2d-wenner32.dat, wenner, 1648, 9.8",
        "r2d-polepole.dat, general, 295, 10.13",
        "r2d-poledipole.dat, general, 162, 0.8277",
        "r2d-ipgeneral.dat, general, 228, 13.301",
        "r2d-zarcero-schlum.dat, general, 104, 29.106",
        "water4-mafinga.txt, wenner, 11, 125"
    })
    void anotherProgramsInputIsRead(String file, String array, int readings, double first) {
        Sounding sounding = foreign("native/" + file).soundings().get(0);
        assertThat(sounding.array()).isEqualTo(array);
        assertThat(sounding.readings()).hasSize(readings);
        assertThat(sounding.readings().get(0).apparentResistivity()).isCloseTo(first, withinPercentage(0.01));
        assertThat(sounding.hasChargeability()).isEqualTo(file.contains("ipgeneral"));
    }

    @Test
    void probesAsRodsGiveThePublishedResistivities() throws IOException {
        String file = "published/okanagan-wenner.csv";
        List<Reading> printed = foreign(file).soundings().get(0).readings();
        List<Reading> computed = engine.read(
                        DataSource.of(FOLDER.resolve(file)), options("--columns a,probedepth,resistance,-,-"))
                .soundings()
                .get(0)
                .readings();
        List<String> lines = Files.readAllLines(FOLDER.resolve(file));
        for (int i = 1; i < lines.size(); i++) {
            double published = Double.parseDouble(lines.get(i).split(",", -1)[3]);
            assertThat(printed.get(i - 1).apparentResistivity()).isEqualTo(published);
            assertThat(computed.get(i - 1).apparentResistivity()).isCloseTo(published, withinPercentage(0.05));
        }
    }

    private static void check(String file, String flags, String notes) throws IOException {
        DataSource source = DataSource.of(FOLDER.resolve(file));
        List<Sounding> soundings = engine.read(source, options(flags)).soundings();
        compare(soundings, Files.readAllLines(FOLDER.resolve("expected").resolve(source.baseName() + ".csv")));
        for (Sounding sounding : soundings) {
            if (notes.startsWith("NOT A SOUNDING")) {
                assertThat(engine.examine(sounding, null))
                        .flatExtracting(Finding::remedies)
                        .anyMatch(remedy -> remedy.setting().equals("midpoint"));
            } else {
                Result result = engine.invert(sounding, engine.defaultRecipe(), 1, Progress.NONE);
                assertThat(result.isOk())
                        .as("%s: %s", sounding, result.message())
                        .isTrue();
            }
        }
    }

    static ReadOptions options(String flags) {
        ReadOptions options = ReadOptions.none();
        List<String> words = List.of(flags.split(" ", -1));
        for (int i = 0; i + 1 < words.size(); i += 2) {
            Settings more = options.settings().with(words.get(i).substring(2), words.get(i + 1));
            options = words.get(i).equals("--array")
                    ? options.withArray(Selection.of(words.get(i + 1)))
                    : options.withSettings(more);
        }
        return options;
    }

    private static void compare(List<Sounding> soundings, List<String> expected) {
        boolean positions = expected.get(0).contains("ax");
        int row = 1;
        for (Sounding sounding : soundings) {
            for (Reading reading : sounding.readings()) {
                List<String> cells = List.of(expected.get(row++).split(",", -1));
                assertThat(List.of(sounding.name(), sounding.array())).isEqualTo(cells.subList(0, 2));
                List<Double> read = positions ? positions(reading.geometry()) : halves(reading.geometry());
                read.add(reading.apparentResistivity());
                for (int i = 0; i < read.size(); i++) {
                    String cell = cells.get(i + 2);
                    assertThat(read.get(i))
                            .as("%s, %s", sounding.name(), reading)
                            .isCloseTo(cell.isEmpty() ? 0 : Double.parseDouble(cell), withinPercentage(1e-4));
                }
            }
        }
        assertThat(expected).hasSize(row);
    }

    private static List<Double> halves(Geometry geometry) {
        return new ArrayList<>(List.of(geometry.spacing(), geometry.potential().length() / 2));
    }

    private static List<Double> positions(Geometry geometry) {
        return new ArrayList<>(List.of(
                geometry.current().first().orElseThrow().x(),
                geometry.current().second().orElseThrow().x(),
                geometry.potential().first().orElseThrow().x(),
                geometry.potential().second().orElseThrow().x()));
    }
}
