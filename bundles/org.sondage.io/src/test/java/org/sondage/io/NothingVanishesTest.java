package org.sondage.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.io.Dataset;

/** Every column of a sheet changes what is read, is a remark, or is named in a warning. */
class NothingVanishesTest {
    private static final List<String> REMARKS =
            List.of("Date", "Remarks", "Operator", "SP (mV)", "Stacks", "Rho model");
    private static final List<String> OTHERS = List.of(
            "Chargeability (mV/V)",
            "M1 (mV/V)",
            "IP (ms)",
            "Phase",
            "Probe depth (m)",
            "Depth (m)",
            "Direction",
            "Azimuth",
            "Exclude",
            "Valid",
            "Station",
            "Traverse",
            "Error (%)",
            "Std V (%)",
            "Std",
            "V (mV)",
            "I (mA)",
            "K",
            "Elevation",
            "Northing",
            "Easting",
            "Latitude",
            "Layer",
            "Thickness",
            "Moisture (%)",
            "Soil",
            "Humidity",
            "Rho (%)",
            "xA",
            "Spacing",
            "Unit",
            "Array",
            "n",
            "Mean R",
            "Rho calc",
            "");

    private static String sheet(List<String> headings, List<List<String>> columns) {
        StringBuilder text = new StringBuilder(String.join(";", headings));
        for (int row = 0; row < columns.get(0).size(); row++) {
            int at = row;
            text.append('\n')
                    .append(String.join(
                            ";", columns.stream().map(column -> column.get(at)).toList()));
        }
        return text.toString();
    }

    private static List<String> cells(Random random, int kind) {
        double level = 0.1 + random.nextDouble();
        return IntStream.range(0, 8)
                .mapToObj(row -> switch (kind) {
                    case 0 -> String.format(Locale.ROOT, "%.2f", level);
                    case 1 -> String.format(Locale.ROOT, "%.2f", level * (1 + row * random.nextDouble()));
                    case 2 -> row < 4 ? "wet" : "dry";
                    default -> row == 3 ? "x" : "";
                })
                .toList();
    }

    @Test
    void everyColumnIsUsedOrARemarkOrNamed() {
        Random random = new Random(16);
        int read = 0;
        Map<String, String> vanished = new TreeMap<>();
        for (int trial = 0; trial < 1500; trial++) {
            List<String> headings = new ArrayList<>(List.of("a (m)", "R (ohm)"));
            List<List<String>> columns = new ArrayList<>(List.of(
                    List.of("1", "2", "3", "5", "8", "12", "20", "30"),
                    List.of("16.1", "7.7", "4.9", "2.5", "1.2", "0.6", "0.25", "0.13")));
            List<String> extras = new ArrayList<>(OTHERS);
            extras.addAll(REMARKS);
            Collections.shuffle(extras, random);
            for (String heading : extras.subList(0, 1 + random.nextInt(3))) {
                headings.add(heading);
                columns.add(cells(random, random.nextInt(4)));
            }
            String text = sheet(headings, columns);
            Dataset whole;
            try {
                whole = Reads.text(text);
            } catch (InputException refused) {
                continue;
            }
            read++;
            int last = headings.size() - 1;
            String heading = headings.get(last);
            // Of two columns of names, one may only repeat what the other tells apart.
            boolean secondName = headings.containsAll(List.of("Station", "Traverse"))
                    && List.of("Station", "Traverse").contains(heading);
            if (!secondName
                    && !REMARKS.contains(heading)
                    && !whole.warnings()
                            .toString()
                            .contains(heading.isEmpty() ? "'column " + (last + 1) : "'" + heading + "'")) {
                if (outcome(sheet(headings.subList(0, last), columns.subList(0, last)))
                        .equals(outcome(text))) {
                    vanished.putIfAbsent(heading, text);
                }
            }
        }
        assertThat(vanished).isEmpty();
        assertThat(read).isGreaterThan(1200);
    }

    private static List<?> outcome(String text) {
        try {
            Dataset read = Reads.text(text);
            return List.of(read.soundings(), read.findings());
        } catch (InputException refused) {
            return List.of();
        }
    }
}
