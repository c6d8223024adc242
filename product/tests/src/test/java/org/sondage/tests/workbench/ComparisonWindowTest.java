package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;

class ComparisonWindowTest extends WindowFixture {
    private static void awaitRuns(Desk desk, int count) {
        Desk.await(
                count + " runs have a misfit",
                () -> desk.column("Runs", 1, Double.class).stream()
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
            assertThat(desk.column("Runs", 0, String.class)).containsExactly("smooth", "layered", "layered (layers=2)");

            JTable runs = desk.part(JTable.class, "Runs");
            Desk.act(() -> runs.getRowSorter().toggleSortOrder(1));
            assertThat(desk.column("Runs", 1, Double.class)).isSorted();
            assertThat(desk.column("Runs", 3, Double.class)).startsWith(3.0).endsWith(2.0);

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
    void aDroppedJarComesAndGoesAndItsResultsStay() throws IOException {
        Path project = folder.resolve("lab.sondage");
        try (Desk desk = fitted(threeLayers("lab.csv"))) {
            desk.press("Compare");
            Path jar = LabBundle.dropInto(folder.resolve(".sondage/plugins"));
            desk.press("lab-uniform");
            desk.type("resistivity", "77");
            awaitRuns(desk, 1);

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
                    () -> desk.column("Runs", 5, String.class).contains("running…"));
            desk.press("Cancel");
            Desk.await(
                    "it is cancelled",
                    () -> desk.column("Runs", 5, String.class).contains("cancelled"));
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
            assertThat(desk.column("Runs", 5, String.class)).containsExactly("not installed; as saved");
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
