package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;
import org.sondage.launcher.Platform;
import org.sondage.tests.Product;

class ReportWindowTest extends WindowFixture {
    @Test
    void aModelEditedByHandReachesTheReportAndNoInputIsReplaced() throws IOException {
        Path client = Files.createDirectory(folder.resolve("client"));
        Path readings = threeLayers("client/models.csv");
        String before = Files.readString(readings);
        try (Desk desk = fitted(readings)) {
            desk.type("Layers", 0, 1, "123");
            desk.press("Write report…");
            desk.type("title", "Wells <for> Ngaba");
            desk.press("OK");
            desk.nameFile(client);
            desk.awaitMessage("Wrote the report");

            assertThat(desk.messages()).contains("models.csv is an input");
        }
        assertThat(readings).hasContent(before);
        assertThat(client.resolve("report.html")).content().contains("Wells &lt;for&gt; Ngaba", ">123<", "by hand");
        assertThat(client.resolve("models_new.csv")).content().contains(",123,");
        assertThat(client.resolve("report.pdf")).isNotEmptyFile();
    }

    @Test
    void aSitesFeatureNeedNotListTheSurveyBundle() throws IOException {
        Path home = Files.createDirectory(folder.resolve("site"));
        Path bundles =
                Files.createSymbolicLink(home.resolve("bundles"), Product.home().resolve("bundles"));
        Files.writeString(Files.createDirectory(home.resolve("conf")).resolve("site.properties"), "feature = desk\n");
        Path features = Files.createDirectory(home.resolve("features"));
        Files.copy(Product.home().resolve("features/core.properties"), features.resolve("core.properties"));
        Files.writeString(features.resolve("desk.properties"), "includes = core\nbundles = org.sondage.workbench\n");

        try (Platform site = Platform.at(home)
                        .feature("desk")
                        .userFolder(folder.resolve("user"))
                        .start();
                Desk desk = new Desk(site, Product.example("csir.csv"))) {
            desk.part(JMenuItem.class, "Write report…");
            desk.part(JMenuItem.class, "Section");
            desk.awaitMessage("layered fits");
        } finally {
            Files.delete(bundles);
        }
    }
}
