package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.sondage.tests.Product;

/** The window words each remedy as one of its own controls, and never as a flag. */
class FindingsWindowTest extends WindowFixture {
    private static void awaitText(Desk desk, String phrase) {
        Desk.await("the window says " + phrase, () -> Desk.textOf(desk.frame()).contains(phrase));
        assertThat(Desk.textOf(desk.frame()) + desk.messages()).doesNotContain("--");
    }

    @Test
    void aDoubtOfTheReaderLeadsToThePreview() {
        try (Desk desk = fitted(Product.example("marajo.csv"))) {
            assertThat(desk.messages())
                    .contains("use File > Open and name columns")
                    .doesNotContain("--");
        }
    }

    @Test
    void thePreviewNamesItsOwnFields() throws IOException {
        try (Desk desk =
                new Desk(platform, Files.writeString(folder.resolve("bare.txt"), "1 50\n2 48\n4 40\n8 30\n"))) {
            Desk.await(
                    "the preview says why",
                    () -> Desk.showing(JDialog.class)
                            .filter(dialog -> Desk.textOf(dialog).contains("set Array"))
                            .isPresent());
            assertThat(desk.dialogText()).doesNotContain("--", "File >");
        }
    }

    @Test
    void aBadReadingIsToBeClicked() throws IOException {
        Path file = threeLayers("spiked.csv");
        Files.writeString(file, Files.readString(file).replaceFirst("\n10,.*", "\n10,160"));
        try (Desk desk = fitted(file)) {
            awaitText(desk, "click it in the Interpret or Data chart");
            desk.press("Data");
            assertThat(Desk.textOf(desk.part(JPanel.class, "Checks"))).doesNotContain("--");
        }
    }

    @Test
    void aMethodThatNeedsAStartSaysHowToGiveOne() throws IOException {
        try (Desk desk = fitted(threeLayers("unstarted.csv"))) {
            desk.press("Compare");
            desk.press("newton");
            awaitText(desk, "Start from the working model");
        }
    }

    @Test
    void warningsStoredByTheFirstReleaseAreMadeAnew() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode stored = mapper.readTree(Product.released("project.sondage").toFile());
        for (JsonNode station : stored.get("interpretations")) {
            for (JsonNode result : station.get("results")) {
                result.withArrayProperty("warnings").add("the MN segments disagree (--segments keep applies none)");
            }
        }
        Path file = folder.resolve("old.sondage");
        mapper.writeValue(file.toFile(), stored);
        try (Desk desk = fitted(file)) {
            for (String view : List.of("Interpret", "Compare", "Posterior", "Section")) {
                desk.press(view);
                for (int station = 0; station < stored.get("interpretations").size(); station++) {
                    assertThat(Desk.textOf(desk.frame())).doesNotContain("--");
                    desk.press(view.equals("Compare") ? "Previous sounding" : "Next sounding");
                }
            }
        }
    }
}
