package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveysTest {
    /** The model behind valley.csv: 250 ohm·m down to the fill, 35 down to bedrock, and 900 below; in metres. */
    private static final double[] FILL = {7, 6.5, 5.5, 4.5, 3.5, 3, 3.2, 4, 5, 6, 7};

    private static final double[] BEDROCK = {12, 17, 24, 33, 41, 45, 42, 34, 25, 18, 13};

    private static final String MARKUP = "=1+1 <script>alert(1)</script> ВЭЗ";

    @TempDir
    Path folder;

    /** Returns the spacing and reading of each row of one station of the example, after a prefix. */
    private static String rows(String station, String prefix) throws IOException {
        return Files.readAllLines(Product.example("valley.csv")).stream()
                .filter(line -> line.startsWith(station + ","))
                .map(line -> prefix + line.split(",", 5)[4] + "\n")
                .collect(Collectors.joining());
    }

    private static List<Double> numbers(JsonNode array) {
        return array.valueStream().map(JsonNode::asDouble).toList();
    }

    @Test
    void aLineInvertedAsOneGivesItsSectionAndTheShapeOfTheValley() throws IOException {
        JsonNode json = Product.in(folder)
                .run(
                        "section",
                        Product.example("valley.csv"),
                        "--lateral",
                        "--depth-to",
                        "last",
                        "--conductance-to",
                        60,
                        "--out",
                        "out",
                        "--json")
                .succeeded()
                .json();

        for (int i = 0; i < BEDROCK.length; i++) {
            assertThat(json.at("/stations/" + i + "/distance").asDouble()).isCloseTo(100 * i, within(1e-6));
            assertThat(json.at("/results/" + i + "/method").asText()).isEqualTo("lateral");
            // Where the fill is thin, the data resolve its conductance and not its thickness.
            double conductance = FILL[i] / 250 + (BEDROCK[i] - FILL[i]) / 35 + (60 - BEDROCK[i]) / 900;
            assertThat(json.at("/maps/1/values/" + i).asDouble()).isCloseTo(conductance, withinPercentage(10));
        }
        assertThat(json.at("/maps/0/values/5").asDouble()).isCloseTo(BEDROCK[5], withinPercentage(10));
        assertThat(json.get("files")).allMatch(file -> Files.isRegularFile(folder.resolve(file.asText())));
        assertThat(ImageIO.read(folder.resolve("out/section.png").toFile()).getWidth())
                .isGreaterThan(1000);
        assertThat(Files.readString(folder.resolve("out/section.svg"))).contains(">V11<", ">Elevation (m)<");
        assertThat(folder.resolve("out/models.xlsx")).isNotEmptyFile();
        assertThat(folder.resolve("out/stations.geojson")).doesNotExist();
    }

    @Test
    void aReportKeepsNamesAsTextSurvivesABadSoundingAndSaysHowToRepeatIt() throws IOException {
        Files.writeString(
                folder.resolve("line.csv"),
                "sounding,ab2,rhoa\n" + rows("V3", MARKUP + ",") + rows("V1", "west,") + "bad,1,-5\nbad,2,-7\n"
                        + rows("V2", "middle,"));
        Files.writeString(
                folder.resolve("gps.csv"),
                "station,latitude,longitude\nWest,60,10\nmiddle,60,10.001\nbad,60,10.002\n" + MARKUP + ",60,10.003\n");
        Product product = Product.in(folder);

        Run run = product.run(
                        "report",
                        "line.csv",
                        "--coordinates",
                        "gps.csv",
                        "--layers",
                        3,
                        "--title",
                        "<b>井</b>",
                        "--out",
                        "out",
                        "--json")
                .exited(1);

        JsonNode json = run.json();
        assertThat(run.err()).contains("failed: bad").doesNotContain("Exception");
        assertThat(json.get("results").findValuesAsText("status")).containsExactly("ok", "ok", "failed", "ok");
        assertThat(numbers(json.get("line"))).containsExactly(0.0, 2.0, 3.0, 1.0);
        assertThat(json.at("/stations/1/distance").asDouble()).isCloseTo(3 * 55.8, within(0.01));

        String html = Files.readString(folder.resolve("out/report.html"));
        assertThat(html)
                .contains(
                        "<h1>&lt;b&gt;井&lt;/b&gt;</h1>",
                        "&lt;script&gt;alert(1)&lt;/script&gt; ВЭЗ",
                        "No model could be found for bad")
                .doesNotContain("<script", "<link", "url(")
                .doesNotContainPattern("(src|href)=\"(?!data:|#)");
        assertThat(Files.readString(folder.resolve("out/report.pdf"), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF-")
                .containsPattern("%%EOF\\s*$");
        assertThat(Files.readAllLines(folder.resolve("out/stations.csv")))
                .hasSize(5)
                .noneMatch(line -> line.matches("\"?=.*"));
        JsonNode west = new ObjectMapper()
                .readTree(folder.resolve("out/stations.geojson").toFile())
                .at("/features/1");
        assertThat(numbers(west.at("/geometry/coordinates"))).containsExactly(10.0, 60.0);

        Matcher command = Pattern.compile("<pre>sondage (invert line.csv --sounding west .*)</pre>")
                .matcher(html);
        assertThat(command.find()).isTrue();
        JsonNode repeated = product.run((Object[]) (command.group(1) + " --json").split(" ", -1))
                .succeeded()
                .json();
        assertThat(repeated.at("/results/0/model")).isEqualTo(json.at("/results/1/model"));
    }

    @Test
    void anAreaGivesMapsInPlaceOfASectionAndJsonAloneWritesNoFile() throws IOException {
        StringBuilder table = new StringBuilder("sounding,x,y,ab2,rhoa\n");
        for (int i = 0; i < 4; i++) {
            table.append(rows("V" + (i + 3), "S" + i + "," + 100 * (i % 2) + "," + (i < 2 ? 50 : 150) + ","));
        }
        Product product = Product.in(folder).input(table.toString());

        JsonNode json = product.run("section", "-", "--layers", 3, "--resistivity-at", 12, "--json")
                .succeeded()
                .json();

        assertThat(json.get("line")).isEmpty();
        assertThat(json.get("maps").findValuesAsText("unit")).containsExactly("Ω·m", "m", "S");
        assertThat(numbers(json.at("/maps/0/values"))).hasSize(4).allMatch(value -> value > 25 && value < 45);
        assertThat(folder.resolve("sondage-results")).doesNotExist();
        product.run("section", "-", "--lateral").refused("area", "--through");
    }
}
