package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.sondage.tests.Product;

class ComparisonWindowTest extends WindowFixture {
    private static final int RANK = 0;
    private static final int METHOD = 1;
    private static final int RMS = 2;
    private static final int LAYERS = 4;
    private static final int FORWARD_CALLS = 5;
    private static final int REMARKS = 7;

    private static void awaitRuns(Desk desk, int count) {
        Desk.await(
                count + " runs have a misfit",
                () -> desk.column("Runs", RMS, Double.class).stream()
                                .filter(Double::isFinite)
                                .count()
                        == count);
    }

    @Test
    void methodsAreComparedSortedAndAdopted() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "depth,resistivity\n0,100\n4,10\n20,1000\n");
        try (Desk desk = fitted(threeLayers("compared.csv"))) {
            desk.press("Compare");
            desk.press("smooth");
            desk.press("layered");
            desk.press("Duplicate");
            desk.type("layers", "2");
            awaitRuns(desk, 3);
            assertThat(desk.column("Runs", METHOD, String.class))
                    .map(label -> label.replaceFirst(" \\[.*", ""))
                    .containsExactly("smooth", "layered", "layered (layers=2)");

            JTable runs = desk.part(JTable.class, "Runs");
            Desk.act(() -> runs.getRowSorter().toggleSortOrder(RMS));
            assertThat(desk.column("Runs", RMS, Double.class)).isSorted();
            assertThat(desk.column("Runs", LAYERS, Double.class))
                    .startsWith(3.0)
                    .endsWith(2.0);

            desk.press("Borehole log…");
            desk.nameFile(log);
            desk.part(JButton.class, "Remove log");
            desk.press("Panels");
            Chart chart = new Chart(desk, "Comparison chart");
            chart.click(chart.find("smooth"));
            desk.press("Adopt");
            desk.press("Interpret");
            assertThat(resistivities(desk)).hasSizeGreaterThan(10);
            desk.press("Undo");
            assertThat(resistivities(desk)).hasSize(3);
        }
    }

    @Test
    void theTableSaysWhatRanAndOneSwitchRunsAllAsPublished() throws IOException {
        Path project = folder.resolve("published.sondage");
        try (Desk desk = fitted(Product.example("marajo.csv"))) {
            desk.press("Next sounding");
            desk.press("Compare");
            for (String method : List.of("sis", "levinson", "layered")) {
                desk.press(method);
            }
            awaitRuns(desk, 3);
            assertThat(desk.column("Runs", RANK, Double.class)).containsExactly(2.0, 2.0, 1.0);
            assertThat(desk.column("Runs", METHOD, String.class).get(0)).contains("sis [", "positive");
            assertThat(desk.column("Runs", REMARKS, String.class).get(0)).startsWith("same as levinson");
            assertThat(desk.column("Runs", FORWARD_CALLS, Double.class)).allMatch(calls -> calls > 0);
            double helped = desk.column("Runs", RMS, Double.class).get(0);

            desk.press("As published");
            awaitRuns(desk, 3);
            assertThat(desk.column("Runs", RMS, Double.class).get(0)).isGreaterThan(1.5 * helped);
            desk.press("Undo");
            assertThat(desk.column("Runs", RMS, Double.class).get(0)).isEqualTo(helped);
            desk.press("Redo");
            desk.press("Save");
            desk.nameFile(project);
            desk.awaitMessage("Saved");
        }
        try (Desk desk = fitted(project)) {
            desk.press("Compare");
            assertThat(Desk.look(desk.part(JCheckBox.class, "As published")::isSelected))
                    .isTrue();
        }
    }

    @Test
    void aRunThatDidNotObeyIsSaidToAndRanksLast() throws IOException {
        Path file = folder.resolve("disobeyed.sondage");
        ObjectMapper mapper = new ObjectMapper();
        try (Desk desk = fitted(threeLayers("disobeyed.csv"))) {
            desk.press("Compare");
            desk.press("smooth");
            desk.press("layered");
            desk.type("layers", "2");
            awaitRuns(desk, 2);
            desk.press("Save");
            desk.nameFile(file);
            desk.awaitMessage("Saved");
        }
        // The form offers no layer count to a method that takes none, but a project may hold one.
        JsonNode stored = mapper.readTree(file.toFile());
        ObjectNode withCount = stored.at("/trials/1/recipe").deepCopy();
        ((ObjectNode) stored.at("/trials/0")).set("recipe", withCount.put("method", "smooth"));
        mapper.writeValue(file.toFile(), stored);
        try (Desk desk = fitted(file)) {
            desk.press("Compare");
            awaitRuns(desk, 2);
            assertThat(desk.column("Runs", RMS, Double.class)).isSorted();
            assertThat(desk.column("Runs", RANK, Double.class)).containsExactly(2.0, 1.0);
            assertThat(desk.column("Runs", REMARKS, String.class).get(0)).startsWith("did not obey");
        }
    }

    @Test
    void aDroppedJarComesAndGoesAndItsResultsStay() throws IOException {
        Path project = folder.resolve("lab.sondage");
        try (Desk desk = fitted(threeLayers("lab.csv"))) {
            desk.press("Compare");
            Path jar = LabBundle.dropInto(folder.resolve(".sondage/plugins"));
            desk.press("lab-uniform");
            desk.type("resistivity", "77");
            awaitRuns(desk, 1);

            assertThat(System.getProperty("lab.asked.on.event.thread")).isNull();

            desk.press("Lab view");
            assertThat(desk.part(JLabel.class, "Lab label").getText()).isEqualTo("lab");
            desk.press("Lab action");
            desk.awaitMessage("the lab has acted");
            desk.press("Broken view");
            desk.awaitMessage("view lab-broken of org.example.lab");

            desk.press("Compare");
            desk.type("resistivity", "1");
            Desk.await(
                    "the endless run begins",
                    () -> desk.column("Runs", REMARKS, String.class).contains("running…"));
            desk.press("Cancel");
            Desk.await(
                    "it is cancelled",
                    () -> desk.column("Runs", REMARKS, String.class).contains("cancelled"));
            desk.press("Undo");
            awaitRuns(desk, 1);
            desk.press("Save");
            desk.nameFile(project);
            desk.awaitMessage("Saved");

            Files.delete(jar);
            Desk.await(
                    "its view goes",
                    () -> desk.find(JMenuItem.class, "Lab view").isEmpty());
            Desk.await(
                    "its action goes",
                    () -> desk.find(JMenuItem.class, "Lab action").isEmpty());

            Files.writeString(jar.resolveSibling("damaged.jar"), "not a jar");
            desk.press("Plugins");
            Desk.await(
                    "the damaged jar is listed", () -> Desk.textOf(desk.frame()).contains("damaged.jar"));
        }

        try (Desk desk = fitted(project)) {
            assertThat(desk.messages()).contains("lab-uniform is not installed (bundle org.example.lab)");
            desk.press("Compare");
            assertThat(desk.column("Runs", REMARKS, String.class)).containsExactly("not installed; as saved");
            desk.press("Adopt");
            desk.press("Interpret");
            assertThat(resistivities(desk)).containsExactly(77.0);
        }
    }

    @Test
    void thePosteriorIsSampledOnRequest() throws IOException {
        try (Desk desk = fitted(threeLayers("sampled.csv"))) {
            desk.press("Posterior");
            assertThat(desk.part(JMenuItem.class, "Export figure…").isEnabled()).isFalse();
            desk.press("Sampler settings");
            desk.type("steps", "4000");
            desk.press("Sample");
            desk.awaitJobs();
            desk.press("Adopt");
            desk.press("Interpret");

            assertThat(resistivities(desk).get(0)).isCloseTo(100, withinPercentage(10));
            assertThat(desk.part(JMenuItem.class, "Undo").getText()).isEqualTo("Undo: Adopt bayes");
        }
    }
}
