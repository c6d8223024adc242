package org.sondage.tests.workbench;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JTable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.survey.Geometry;
import org.sondage.launcher.Platform;

/** One Felix for the tests of a class, with a user's folder of its own. Where there is no display they are skipped. */
abstract class WindowFixture {
    @TempDir
    static Path folder;

    static Platform platform;

    @BeforeAll
    static void startWhereThereIsADisplay() {
        String notice = "The window's tests are skipped: there is no display. Run them under xvfb-run.";
        if (GraphicsEnvironment.isHeadless()) {
            System.err.println(notice);
        }
        Assumptions.assumeFalse(GraphicsEnvironment.isHeadless(), notice);
        platform = Desk.install(folder);
    }

    @AfterAll
    static void stop() {
        if (platform != null) {
            platform.close();
            platform = null;
        }
    }

    /** Writes the noiseless Schlumberger curve of 100, 10 and 1000 ohm·m, with boundaries at 4 m and 20 m. */
    static Path threeLayers(String name) throws IOException {
        List<Geometry> survey = IntStream.rangeClosed(0, 18)
                .mapToObj(i -> Geometry.symmetric(Double.parseDouble(Numbers.text(Math.pow(10, i / 6.0), 3)), 0))
                .toList();
        Earth earth = Earth.of(new double[] {100, 10, 1000}, new double[] {4, 16});
        double[] curve =
                platform.service(Engine.class).forward(earth, survey, null).apparentResistivities();
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, curve.length)
                        .mapToObj(i -> Numbers.text(survey.get(i).spacing()) + "," + Numbers.text(curve[i]))
                        .collect(Collectors.joining("\n", "ab2,rhoa\n", "\n")));
    }

    static List<Double> resistivities(Desk desk) {
        return desk.column("Layers", 1, Double.class);
    }

    static List<Double> bases(Desk desk) {
        return desk.column("Layers", 5, Double.class);
    }

    /** Opens files, and waits for the first model. */
    static Desk fitted(Path... files) {
        Desk desk = new Desk(platform, files);
        Desk.await(
                "a model appears",
                () -> desk.find(JTable.class, "Layers")
                        .filter(table -> table.getRowCount() > 0)
                        .isPresent());
        desk.awaitJobs();
        return desk;
    }
}
