package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;

class DataWindowTest extends WindowFixture {
    @Test
    void readingsArePastedAndTyped() throws IOException {
        String cells = Files.readString(threeLayers("cells.csv")).replace(',', '\t');
        try (Desk desk = new Desk(platform)) {
            Desk.setClipboard(cells);
            desk.press("Paste");
            Desk.await(
                    "a model appears",
                    () -> desk.find(JTable.class, "Layers")
                            .filter(table -> table.getRowCount() == 3)
                            .isPresent());

            desk.press("Type a new sounding");
            desk.type("New spacing", "3");
            desk.type("New second spacing", "5");
            desk.type("New apparent resistivity", "120");
            assertThat(desk.messages()).contains("MN/2 (5 m) must be smaller than AB/2 (3 m)");
            desk.type("New second spacing", "0.5");
            desk.type("New apparent resistivity", "120");
            desk.type("New spacing", "4.5");
            desk.type("New apparent resistivity", "1200");
            assertThat(desk.column("Readings", 2, Double.class)).containsExactly(3.0, 4.5);
            assertThat(desk.column("Readings", 3, Double.class)).containsExactly(0.5, 0.5);

            desk.press("Previous sounding");
            desk.type("Readings", 8, 4, "900");
            Desk.await(
                    "a check names the spike",
                    () -> Desk.textOf(desk.part(JPanel.class, "Checks")).contains("21.5"));
        }
    }

    @Test
    void theColumnsOfAnAmbiguousFileAreNamedInAPreview() throws IOException {
        Path file = Files.writeString(
                folder.resolve("sheet.txt"), "7 130 8 2\n9 110 3 4\n4 80 6 8\n5 52 1 16\n8 60 7 32\n2 95 9 64\n");
        try (Desk desk = new Desk(platform)) {
            desk.drop(file);
            desk.choose("Column 2", "rhoa");
            desk.choose("Column 4", "a");
            desk.choose("Array", "wenner");
            Desk.await("the file is understood", () -> desk.dialogText().contains("Read as 1 sounding"));
            desk.press("Open");
            desk.press("Data");

            assertThat(desk.column("Readings", 2, Double.class)).startsWith(3.0, 6.0, 12.0);
            assertThat(desk.column("Readings", 4, Double.class)).startsWith(130.0, 110.0, 80.0);
        }
    }

    @Test
    void aNewerProjectIsRefusedAndTheWorkStays() throws IOException {
        String text = "{\"format\": \"sondage-project\", \"version\": 7}";
        Path newer = Files.writeString(folder.resolve("newer.sondage"), text);
        try (Desk desk = fitted(threeLayers("kept.csv"))) {
            desk.drop(newer);
            assertThat(desk.dialogText()).contains("newer Sondage", "format version 7");
            desk.press("OK");

            assertThat(resistivities(desk)).hasSize(3);
            assertThat(desk.frame().getTitle()).startsWith("Untitled");
        }
        assertThat(newer).hasContent(text);
    }

    @Test
    void aProjectThatChangedOnDiskIsNotReplacedUnasked() throws IOException {
        Path project = folder.resolve("shared.sondage");
        try (Desk desk = fitted(threeLayers("shared.csv"))) {
            desk.press("Save");
            desk.nameFile(project);
            desk.awaitMessage("Saved");
            Files.writeString(project, "a colleague's work");
            Files.setLastModifiedTime(project, FileTime.from(Instant.now().plusSeconds(5)));
            desk.press("Save");

            assertThat(desk.dialogText()).contains("changed by another window or program");
            desk.press("Cancel");
        }
        assertThat(project).hasContent("a colleague's work");
    }

    @Test
    void aNameThatLooksLikeMarkupStaysText() throws IOException {
        try (Desk desk = fitted(threeLayers("named.csv"))) {
            desk.press("Data");
            desk.type("name", "<html><h1>Big</h1>");
            desk.press("Dark theme");

            @SuppressWarnings("unchecked") // Only handed back to its own renderer.
            JList<Object> list = desk.part(JList.class, "Soundings");
            JLabel name = Desk.look(() -> (JLabel) Desk.partsOf(list.getCellRenderer()
                            .getListCellRendererComponent(list, list.getSelectedValue(), 0, false, false))
                    .filter(JLabel.class::isInstance)
                    .findFirst()
                    .orElseThrow());
            assertThat(name.getText()).isEqualTo("<html><h1>Big</h1>");
            assertThat(name.getClientProperty(BasicHTML.propertyKey)).isNull();
            assertThat(folder.resolve(".sondage/workbench/preferences.properties"))
                    .content()
                    .contains("theme=dark");
        }
    }

    @Test
    void aClickInTheSectionSelectsTheStation() throws IOException {
        try (Desk desk = fitted(threeLayers("west.csv"), threeLayers("middle.csv"), threeLayers("east.csv"))) {
            desk.press("Section");
            Chart section = new Chart(desk, "Section chart");
            section.click(section.find("east"));

            assertThat(desk.part(JList.class, "Soundings").getSelectedIndex()).isEqualTo(2);
        }
    }

    @Test
    void aLineWithNoDistancesIsFittedTogetherOnceItHasASpacing() throws IOException {
        try (Desk desk = fitted(threeLayers("west.csv"), threeLayers("east.csv"))) {
            desk.press("Section");
            desk.press("Fit together");
            desk.awaitMessage("set Spacing in the Section view");

            desk.type("spacing", "50");
            desk.press("Fit together");
            desk.awaitMessage("fits 2 of 2 soundings");
        }
    }

    @Test
    void theForwardViewNeedsNoData() {
        try (Desk desk = new Desk(platform)) {
            desk.press("Forward");
            desk.choose("Second array", "wenner");
            desk.type("Layers", 1, 1, "100");
            desk.type("Layers", 2, 1, "100");
            desk.press("Table");

            Desk.await(
                    "uniform ground gives its own resistivity",
                    () -> desk.column("Response", 2, Double.class).stream()
                                    .filter(value -> Math.abs(value - 100) < 1e-3)
                                    .count()
                            == 50);
            desk.press("Undo");
            assertThat(resistivities(desk)).containsExactly(100.0, 100.0, 500.0);
        }
    }
}
