package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/**
 * Reads the invented sheets in {@code sheets/}. Each begins with {@code === title | flags or file name} and is followed
 * by lines of {@code --- NAME: curve [at x y elevation]}, {@code says: text}, {@code silent} or {@code refused: text}.
 */
class FieldSheetsTest {
    private record Curve(String array, List<Double> halfAb, List<Double> halfMn, List<Double> resistivity) {}

    private static final List<Double> HALF_AB = List.of(2.0, 5.0, 10.0, 10.0, 20.0);
    private static final List<Double> HALF_MN = List.of(0.5, 0.5, 0.5, 2.0, 2.0);
    private static final List<Double> FALLING = List.of(120.5, 96.0, 70.0, 72.0, 55.0);
    private static final Map<String, Curve> CURVES = Map.of(
            "falling", new Curve("schlumberger", HALF_AB, HALF_MN, FALLING),
            "rising", new Curve("schlumberger", HALF_AB, HALF_MN, List.of(30.0, 41.0, 62.0, 60.0, 88.0)),
            "ideal", new Curve("schlumberger", HALF_AB, List.of(0.0, 0.0, 0.0, 0.0, 0.0), FALLING),
            "wenner",
                    new Curve("wenner", List.of(1.5, 3.0, 6.0, 12.0, 24.0), List.of(0.5, 1.0, 2.0, 4.0, 8.0), FALLING));

    /** One invented sheet. */
    record Case(String title, String file, List<String> flags, String text, List<String> expectations) {
        Dataset read(String content) {
            return Reads.bytes(file, content.getBytes(StandardCharsets.UTF_8), flags.toArray(String[]::new));
        }
    }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String topic : List.of("headings", "layouts", "text", "formats", "earthing", "programs")) {
            try (InputStream in = FieldSheetsTest.class.getResourceAsStream("sheets/" + topic + ".txt")) {
                String[] entries = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ", -1);
                Arrays.stream(entries).skip(1).map(FieldSheetsTest::parse).forEach(cases::add);
            }
        }
        return cases;
    }

    private static Case parse(String entry) {
        List<String> parts = List.of(entry.split("(?m)^--- ", -1));
        int titleEnd = entry.indexOf('\n');
        String title = entry.substring(0, titleEnd);
        String extra = title.contains(" | ") ? title.substring(title.indexOf(" | ") + 3) : "sheet.csv";
        boolean flags = extra.startsWith("--");
        return new Case(
                title,
                flags ? "sheet.csv" : extra,
                flags ? List.of(extra.split(" ", -1)) : List.of(),
                parts.get(0).substring(titleEnd + 1),
                parts.stream().skip(1).map(String::strip).toList());
    }

    @TestFactory
    List<DynamicTest> sheets() throws IOException {
        return cases().stream()
                .map(sheet -> DynamicTest.dynamicTest(sheet.title, () -> check(sheet)))
                .toList();
    }

    private static void check(Case sheet) {
        if (sheet.expectations.get(0).startsWith("refused: ")) {
            assertThatThrownBy(() -> sheet.read(sheet.text), sheet.title)
                    .isInstanceOfSatisfying(
                            InputException.class,
                            refused -> assertThat(say(refused.finding()))
                                    .as(sheet.title)
                                    .contains(sheet.expectations.get(0).substring(9)));
            return;
        }
        Dataset dataset = sheet.read(sheet.text);
        List<Finding> findings = new ArrayList<>(dataset.findings());
        dataset.soundings().forEach(sounding -> findings.addAll(sounding.findings()));
        assertThat(findings).as(sheet.title).noneMatch(finding -> finding.code().equals(Finding.UNCLASSIFIED));
        List<String> warnings = findings.stream().map(FieldSheetsTest::say).toList();
        int count = 0;
        for (String expected : sheet.expectations) {
            if (expected.equals("silent")) {
                assertThat(warnings).as(sheet.title).isEmpty();
            } else if (expected.startsWith("says: ")) {
                assertThat(String.join("\n", warnings)).as(sheet.title).contains(expected.substring(6));
            } else {
                compare(dataset.soundings().get(count++), expected, sheet.title);
            }
        }
        if (count > 0) {
            assertThat(dataset.soundings()).as(sheet.title).hasSize(count);
        }
    }

    /** Returns a message with its remedies as flags, which is how the sheets state them. */
    private static String say(Finding finding) {
        StringBuilder text = new StringBuilder(finding.message());
        for (Remedy remedy : finding.remedies()) {
            text.append("; " + remedy.purpose() + ", give --" + remedy.setting() + " "
                    + remedy.value().orElse(""));
        }
        return text.toString();
    }

    private static void compare(Sounding sounding, String expected, String title) {
        List<String> words =
                List.of(expected.substring(expected.indexOf(": ") + 2).split(" ", -1));
        Curve curve = CURVES.get(words.get(0));
        assertThat(sounding.name()).as(title).isEqualTo(expected.substring(0, expected.indexOf(": ")));
        assertThat(sounding.array()).as(title).isEqualTo(curve.array);
        assertThat(sounding.readings()).as(title).hasSameSizeAs(curve.halfAb);
        for (int i = 0; i < curve.halfAb.size(); i++) {
            Reading reading = sounding.readings().get(i);
            assertThat(reading.geometry().spacing()).as(title).isCloseTo(curve.halfAb.get(i), withinPercentage(0.02));
            assertThat(reading.geometry().potential().length() / 2)
                    .as(title)
                    .isCloseTo(curve.halfMn.get(i), withinPercentage(0.02));
            assertThat(reading.apparentResistivity())
                    .as(title)
                    .isCloseTo(curve.resistivity.get(i), withinPercentage(0.02));
        }
        if (words.size() > 1) {
            assertThat(sounding.station())
                    .as(title)
                    .isEqualTo(Station.unknown()
                            .withPosition(Double.parseDouble(words.get(2)), Double.parseDouble(words.get(3)))
                            .withElevation(Double.parseDouble(words.get(4))));
        }
    }
}
