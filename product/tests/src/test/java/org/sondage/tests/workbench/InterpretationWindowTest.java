package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.sondage.tests.Product;
import org.sondage.tests.Running;

class InterpretationWindowTest extends WindowFixture {
    @Test
    void aReferenceSegmentSetsTheLevelAndAnEditKeepsTheVerdict() {
        try (Desk desk = new Desk(platform, Product.example("field-sheet.csv"))) {
            desk.awaitMessage("fits");
            desk.choose("reference-segment", "first");
            desk.press("Fit afresh");
            desk.awaitJobs();
            desk.type("Layers", 0, 1, "3000");
            Desk.await("the edited model is judged", () -> {
                String text = Desk.textOf(desk.frame());
                return text.contains("Doubtful") && text.contains("against those that were set");
            });
            assertThat(resistivities(desk).get(0)).isEqualTo(3000);
        }
    }

    @Test
    void openDragMaskFitUndoSaveAndReopen() throws Exception {
        Path project = folder.resolve("work.sondage");
        List<Double> refitted;
        try (Desk desk = new Desk(platform)) {
            assertThat(desk.find(JButton.class, "marajo.csv"))
                    .as("the examples are offered")
                    .isPresent();
            desk.press("Open…");
            desk.nameFile(threeLayers("well.csv"));
            Desk.await(
                    "a model appears",
                    () -> desk.find(JTable.class, "Layers")
                            .filter(table -> table.getRowCount() == 3)
                            .isPresent());
            List<Double> first = resistivities(desk);
            List<Double> firstBases = bases(desk);
            assertThat(first.get(0)).isCloseTo(100, withinPercentage(2));
            assertThat(firstBases.get(1)).isCloseTo(20, withinPercentage(10));

            Chart chart = new Chart(desk, "Interpretation chart");
            Set<Integer> curves = new HashSet<>(Set.of(chart.curvePixels()));
            chart.drag(chart.find("Layer 2: drag"), 40, 0, () -> {
                Desk.await("the curve follows the pointer", () -> curves.add(chart.curvePixels()));
            });
            List<Double> dragged = resistivities(desk);
            assertThat(dragged.get(1)).isGreaterThan(1.3 * first.get(1));
            assertThat(dragged).containsSubsequence(first.get(0), first.get(2));

            chart.drag(chart.find("Base of layer 1"), 0, 24, () -> {});
            assertThat(bases(desk).get(0)).isGreaterThan(1.1 * firstBases.get(0));
            assertThat(bases(desk).get(1)).isCloseTo(firstBases.get(1), within(1e-9));

            chart.click(chart.find("AB/2 = 10 m"));

            desk.type("Layers", 0, 3, "5");
            desk.type("Layers", 0, 4, "tick");
            desk.press("Fit from this model");
            desk.awaitJobs();
            refitted = resistivities(desk);
            assertThat(bases(desk).get(0)).as("the fixed thickness").isEqualTo(5);
            assertThat(refitted).isNotEqualTo(dragged);

            // The fit, the tick, the thickness, the mask and each drag are one step each.
            for (int step = 0; step < 6; step++) {
                desk.press("Undo");
            }
            assertThat(resistivities(desk)).isEqualTo(first);
            assertThat(desk.part(JMenuItem.class, "Undo").isEnabled()).isFalse();
            for (int step = 0; step < 6; step++) {
                desk.press("Redo");
            }
            assertThat(resistivities(desk)).isEqualTo(refitted);

            desk.press("Quit");
            assertThat(desk.dialogText()).contains("not saved");
            desk.press("Cancel");
            desk.press("Quit");
            desk.press("Save");
            desk.nameFile(folder.resolve("work"));
            assertThat(desk.awaitExit()).isZero();
        }

        try (Desk desk = fitted(project)) {
            assertThat(desk.frame().getTitle()).isEqualTo("work.sondage – Sondage");
            assertThat(resistivities(desk)).isEqualTo(refitted);
            desk.press("Data");
            assertThat(desk.column("Readings", 1, Boolean.class).indexOf(false)).isEqualTo(6);
        }
        JsonNode read =
                Product.in(folder).run("read", project, "--json").succeeded().json();
        assertThat(read.at("/soundings/0/readings/6/masked").asBoolean()).isTrue();
    }

    @Test
    void layersAreSplitMergedBoundedAndGraded() throws IOException {
        try (Desk desk = fitted(threeLayers("layers.csv"))) {
            List<Double> first = resistivities(desk);
            desk.press("Split");
            assertThat(resistivities(desk)).containsExactly(first.get(0), first.get(0), first.get(1), first.get(2));
            desk.press("Merge");
            assertThat(resistivities(desk).get(0)).isCloseTo(first.get(0), within(1e-9));

            desk.press("Bounds, gradient…");
            desk.type("greatest-resistivity", "eighty");
            desk.press("OK");
            assertThat(desk.dialogText()).contains("must be a number", "eighty");
            desk.type("greatest-resistivity", "80");
            desk.choose("gradient", "exponential");
            desk.press("OK");
            Desk.await("the gradient shows", () -> Desk.textOf(desk.frame()).contains("Gradient: exponential"));
            desk.type("Layers", 0, 1, "95");
            assertThat(desk.messages()).contains("must lie within its bounds, 0 to 80");
            desk.press("Fit from this model");
            desk.awaitJobs();
            assertThat(resistivities(desk).get(0))
                    .isCloseTo(80, withinPercentage(1))
                    .isLessThanOrEqualTo(80);
        }
    }

    @Test
    void theCopiedCommandRepeatsAResultOfEditedReadings() throws Exception {
        try (Desk desk = fitted(threeLayers("it's $HOME.csv"))) {
            desk.press("Copy as command");
            desk.awaitJobs();
            assertThat(Desk.clipboard()).contains("it'\\''s $HOME.csv' --sounding");

            desk.press("Data");
            desk.type("Readings", 3, 4, "91.5");
            desk.type("Readings", 9, 1, "tick");
            desk.press("Interpret");
            desk.type("Layers", 1, 2, "tick");
            desk.type("error", "2%");
            desk.press("Fit from this model");
            desk.awaitJobs();
            desk.press("Copy as command");
            desk.awaitJobs();

            JsonNode repeated = Product.in(folder)
                    .environment("PATH", Product.home().resolve("bin") + File.pathSeparator + System.getenv("PATH"))
                    .launcher(Path.of("/bin/sh"))
                    .run("-c", Desk.clipboard() + " --json")
                    .succeeded()
                    .json();
            List<Double> shown = resistivities(desk);
            for (int i = 0; i < 3; i++) {
                assertThat(repeated.at("/results/0/model/layers/" + i + "/resistivity")
                                .asDouble())
                        .isCloseTo(shown.get(i), withinPercentage(1e-6));
            }
        }
    }

    @Test
    void figuresExportInEveryFormat() throws IOException {
        try (Desk desk = fitted(threeLayers("figure.csv"))) {
            for (String signature : List.of("png:PNG", "svg:<svg", "pdf:%PDF")) {
                Path file = folder.resolve("figure." + signature.substring(0, 3));
                desk.press("Export figure…");
                desk.nameFile(file);
                desk.awaitMessage("Exported " + file);
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains(signature.substring(4));
            }
        }
    }

    @Test
    void aKilledWindowsWorkIsRecovered() throws Exception {
        Path recovery = folder.resolve(".sondage/workbench/recovery");
        Path data = threeLayers("unsaved.csv");
        try (Running doomed = Product.in(folder)
                .launcher(Path.of(System.getProperty("java.home"), "bin", "java"))
                .start(
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-Dsondage.checkout=" + Product.checkout(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        UnsavedWindow.class.getName(),
                        folder,
                        data)) {
            Running.await(
                    "the work is kept",
                    () -> copyIn(recovery).isPresent() || !doomed.process().isAlive());
            assertThat(copyIn(recovery)).as(doomed.err()).isPresent();
            doomed.process().destroyForcibly().waitFor();
        }

        try (Desk desk = new Desk(platform)) {
            assertThat(desk.dialogText()).contains("ended without saving");
            desk.press("Recover");
            assertThat(resistivities(desk).get(0)).isEqualTo(UnsavedWindow.RESISTIVITY);
            assertThat(desk.frame().getTitle()).startsWith("• Untitled");
        }
        assertThat(recovery).as("work that the user lets go leaves nothing").isEmptyDirectory();
    }

    private static Optional<Path> copyIn(Path recovery) {
        return Stream.ofNullable(recovery.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(window -> window.toPath().resolve("unsaved.sondage"))
                .filter(Files::exists)
                .findFirst();
    }
}
