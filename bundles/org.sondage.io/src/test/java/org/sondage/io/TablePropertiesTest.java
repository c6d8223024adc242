package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sondage.api.InputException;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.io.FieldSheetsTest.Case;

/** A clean table reads the same however it is written, and no text at all makes the reader crash. */
class TablePropertiesTest {
    private record Language(String charset, String ab, String mn, String resistivity, String voltage, String current) {}

    private static final List<Language> LANGUAGES = List.of(
            new Language("US-ASCII", "AB/2", "MN/2", "Apparent resistivity", "Voltage", "Current"),
            new Language("UTF-8", "AB/2", "MN/2", "ρa", "ΔV", "I"),
            new Language("windows-1252", "AB/2", "MN/2", "Resistividad aparente", "Tensión", "Corriente"),
            new Language("windows-1252", "AB/2", "MN/2", "Resistividade aparente", "Tensão", "Corrente"),
            new Language("IBM850", "OA", "MN/2", "Résistivité apparente", "Tension", "Intensité"),
            new Language("windows-1252", "AB/2", "MN/2", "Scheinbarer Widerstand", "Spannung", "Stromstärke"),
            new Language("windows-1251", "АВ/2", "MN/2", "Кажущееся сопротивление", "Напряжение", "Ток"),
            new Language("IBM866", "АВ/2", "MN/2", "Кажущееся сопротивление", "Напряжение", "Ток"),
            new Language("KOI8-R", "АВ/2", "MN/2", "Кажущееся сопротивление", "Напряжение", "Ток"),
            new Language("US-ASCII", "AB/2", "MN/2", "Tahanan jenis semu", "Tegangan", "Arus"));

    @Property(tries = 400, seed = "11")
    void aTableReadsTheSameHoweverItIsWritten(@ForAll long seed) {
        Random random = new Random(seed);
        List<Reading> truth = sounding(random);
        Language language = pick(random, LANGUAGES);
        String separator = pick(random, List.of(",", ";", "\t", "|", "   ", " "));
        boolean comma = random.nextBoolean();
        List<List<String>> columns = columns(random, truth, language, comma);
        Collections.shuffle(columns, random);

        List<String> lines = new ArrayList<>();
        lines.addAll(pick(random, List.of(List.of(), List.of("Water survey 2019", ""), List.of("", "Crew: two"))));
        for (int row = 0; row <= truth.size(); row++) {
            int index = row;
            boolean quoted = separator.equals(",") && comma;
            lines.add(columns.stream()
                    .map(column -> quoted ? '"' + column.get(index) + '"' : column.get(index))
                    .collect(Collectors.joining(separator)));
            if (random.nextInt(10) == 0) {
                lines.add("");
            }
        }
        lines.addAll(pick(random, List.of(List.of(), List.of("", "Rain after noon"))));
        String text = String.join(pick(random, List.of("\n", "\r\n", "\r")), lines);
        String charset = pick(random, List.of(language.charset, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"));
        String mark = charset.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";

        Dataset read = Reads.bytes("sheet.txt", (mark + text).getBytes(Charset.forName(charset)));

        assertThat(read.soundings()).as(text).hasSize(1);
        List<Reading> readings = read.soundings().get(0).readings();
        assertThat(readings).as(text).hasSameSizeAs(truth);
        for (int i = 0; i < truth.size(); i++) {
            assertThat(readings.get(i).geometry().geometricFactor())
                    .as(text)
                    .isCloseTo(truth.get(i).geometry().geometricFactor(), withinPercentage(0.01));
            assertThat(readings.get(i).apparentResistivity())
                    .as(text)
                    .isCloseTo(truth.get(i).apparentResistivity(), withinPercentage(0.01));
        }
    }

    private static List<Reading> sounding(Random random) {
        List<Reading> readings = new ArrayList<>();
        double halfAb = 1.5;
        double halfMn = 0.25;
        double resistivity = Math.pow(10, 4 * random.nextDouble());
        for (int count = 6 + random.nextInt(20); count > 0; count--) {
            readings.add(Reading.of(Geometry.symmetric(halfAb, halfMn), resistivity));
            resistivity *= Math.exp(0.2 * random.nextGaussian());
            if (halfAb > 20 * halfMn) {
                halfMn *= 4;
            } else {
                halfAb *= 1.4;
            }
        }
        return readings;
    }

    private static List<List<String>> columns(Random random, List<Reading> truth, Language language, boolean comma) {
        String length = pick(random, List.of("m", "cm", "ft"));
        double metres = length.equals("m") ? 1 : length.equals("cm") ? 0.01 : 0.3048;
        String form = pick(random, List.of("%s (%s)", "%s [%s]", "%s(%s)"));
        boolean upper = random.nextBoolean();
        boolean fullMn = random.nextBoolean();
        List<String> headings = new ArrayList<>(
                List.of(form.formatted(language.ab, length), form.formatted(fullMn ? "MN" : language.mn, length)));
        int quantity = random.nextInt(3);
        headings.addAll(List.of(
                        List.of(form.formatted(language.resistivity, "ohm.m")),
                        List.of(form.formatted("R", "ohm")),
                        List.of(form.formatted(language.voltage, "mV"), form.formatted(language.current, "A")))
                .get(quantity));
        List<List<String>> columns = new ArrayList<>();
        headings.forEach(
                heading -> columns.add(new ArrayList<>(List.of(upper ? heading.toUpperCase(Locale.ROOT) : heading))));
        for (Reading reading : truth) {
            double ohms = reading.apparentResistivity() / reading.geometry().geometricFactor();
            double amperes = 0.05 + random.nextDouble();
            double[] values = {
                reading.geometry().spacing() / metres,
                reading.geometry().potential().length() / (fullMn ? 1 : 2) / metres,
                quantity == 0 ? reading.apparentResistivity() : quantity == 1 ? ohms : 1000 * ohms * amperes,
                amperes
            };
            for (int column = 0; column < columns.size(); column++) {
                String number = BigDecimal.valueOf(values[column])
                        .round(new MathContext(7))
                        .toString();
                columns.get(column).add(comma ? number.replace('.', ',') : number);
            }
        }
        return columns;
    }

    private static final List<String> DEBRIS = List.of(
            "\n",
            "\n\n",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "#",
            "-",
            "0",
            "1e999",
            "-1",
            "(",
            ")",
            ":",
            "=",
            "|",
            "AB/2",
            "MN",
            "rhoa",
            "a",
            "n",
            "X",
            "unit",
            "mV",
            "%",
            "\0",
            "\ud83d",
            "9999999999",
            "error",
            "array",
            "station",
            "ax");

    private final List<Case> sheets = FieldSheetsTest.cases();

    TablePropertiesTest() throws IOException {}

    @Property(tries = 2000, seed = "12")
    void mangledTextGivesReadingsOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        Case sheet = pick(random, sheets);
        StringBuilder text = new StringBuilder(sheet.text());
        for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + pick(random, List.of(0, 1, 1, 4, 30)));
            text.replace(at, end, random.nextInt(3) == 0 ? "" : pick(random, DEBRIS));
        }
        try {
            assertThat(sheet.read(text.toString()).soundings())
                    .isNotEmpty()
                    .allSatisfy(sounding -> assertThat(sounding.readings())
                            .isNotEmpty()
                            .allSatisfy(reading -> assertThat(reading.apparentResistivity())
                                    .as("%s", text)
                                    .isFinite()));
        } catch (InputException refusal) {
            assertThat(refusal.getMessage() + refusal.finding().remedies())
                    .as("%s", text)
                    .containsAnyOf(sheet.file(), "[columns]")
                    .doesNotContain("\n")
                    .doesNotContain("--columns");
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
