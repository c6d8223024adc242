package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForwardCommandTest {
    private static final String UNIFORM = "{\"layers\": [{\"resistivity\": 7}]}";

    @TempDir
    Path folder;

    @Test
    void everyArrayReadsUniformGroundAsItIsAndAllAreDrawnTogether() {
        String arrays = "schlumberger,wenner,pole-pole,pole-dipole,dipole-dipole,radial-dipole,perpendicular-dipole,"
                + "parallel-dipole:angle=20,azimuthal-dipole:mn-ratio=0.05";
        JsonNode readings = Product.in(folder)
                .input(UNIFORM)
                .run("forward", "-", "--array", arrays, "--spacings", "1:100:3", "--out", "out", "--json")
                .succeeded()
                .json()
                .get("readings");

        assertThat(readings)
                .hasSize(27)
                .allSatisfy(
                        reading -> assertThat(reading.get("rhoa").asDouble()).isCloseTo(7, within(1e-8)));
        assertThat(readings.at("/4/ab2").asDouble()).isEqualTo(15);
        assertThat(readings.at("/4/resistance").asDouble()).isCloseTo(7 / (2 * Math.PI * 10), within(1e-9));
        assertThat(folder.resolve("out/forward.png")).isNotEmptyFile();
    }

    @Test
    void seededNoiseRepeatsAndItsTableReadsBack() {
        Product product = Product.in(folder).input(UNIFORM);
        Object[] arguments = {"forward", "-", "--spacings", "1:1000:400", "--noise", "5%", "--seed", 7};
        String table = product.run(arguments).succeeded().out();
        assertThat(product.run(arguments).out()).isEqualTo(table);

        JsonNode readings = Product.in(folder)
                .input(table)
                .run("read", "-", "--json")
                .succeeded()
                .json()
                .at("/soundings/0/readings");
        double variance = StreamSupport.stream(readings.spliterator(), false)
                .mapToDouble(reading -> Math.pow(Math.log(reading.get("rhoa").asDouble() / 7), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance)).isCloseTo(0.05, within(0.005));
        assertThat(readings.at("/399/ab2").asDouble()).isEqualTo(1000);
        assertThat(readings.at("/399/mn2").asDouble(-1)).isZero();
    }

    @Test
    void aSampledProfileGoesToAProviderThatSupportsIt() {
        Product product = Product.in(folder).input("""
                {"layers": [{"resistivity": 10, "thickness": 20, "profile": "sampled", "depths": [0, 20], "factors": [1, 3]},
                            {"resistivity": 50}]}""");
        assertThat(product.run("forward", "-", "--spacings", "10", "--json")
                        .succeeded()
                        .json()
                        .at("/readings/0/rhoa")
                        .asDouble())
                .isBetween(10 / 3.0, 10.0);
        product.run("forward", "-", "--spacings", "10", "--forward", "image-series")
                .refused("'image-series' cannot model this case");
    }
}
