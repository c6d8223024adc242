package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TidesTest {
    @TempDir
    Path folder;

    private Run tides(Object... arguments) {
        return Product.in(folder)
                .run(Stream.concat(Stream.of("--feature", "tides", "tides"), Stream.of(arguments))
                        .toArray());
    }

    @Test
    void reproducesTheWavenumbersOfTheThesis() {
        JsonNode wavenumber = tides(
                        "--width",
                        30000,
                        "--shelf-depth",
                        200,
                        "--ocean-depth",
                        3000,
                        "--coriolis",
                        "1.0269e-4",
                        "--tide",
                        "M2",
                        "--json")
                .succeeded()
                .json()
                .get("wavenumber");
        assertThat(wavenumber.get("exact").asDouble()).isCloseTo(8.3377e-7, withinPercentage(0.01));
        assertThat(wavenumber.get("kelvin").asDouble()).isCloseTo(8.1956e-7, withinPercentage(0.01));
        assertThat(wavenumber.get("perturbation").asDouble()).isCloseTo(8.33084e-7, withinPercentage(0.1));
        assertThat(wavenumber.get("galerkin").asDouble())
                .isCloseTo(wavenumber.get("exact").asDouble(), withinPercentage(0.01));
    }

    @Test
    void mapsTheCurrentOffAnIrregularShelf() throws IOException {
        Path out = folder.resolve("currents");
        assertThat(tides(Product.example("shelf.csv"), "--latitude", -45, "--tide", "K1", "--out", out)
                        .succeeded()
                        .out())
                .contains("Mean shelf", "200 km out");
        assertThat(Files.readAllLines(out.resolve("offshore-current.csv"))).hasSize(1 + 129 * 41);
        assertThat(ImageIO.read(out.resolve("offshore-current.png").toFile()).getWidth())
                .isGreaterThanOrEqualTo(900);
    }

    @Test
    void refusesWhatIsImpossible() {
        tides("--shelf-depth", 4000).refused("the shelf (4000 m) must not be deeper than the ocean (3000 m)");
        tides("--latitude", 0).refused("no trapped wave");
    }
}
