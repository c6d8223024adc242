package org.sondage.tides.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Setting;
import org.sondage.api.io.DataSource;

/**
 * The shape of an irregular shelf: at each distance along the coast, the width out to the abyssal plain and the area of
 * the water's cross-section, in metres and square metres.
 *
 * @param sections in order of distance
 */
record ShelfTable(List<Section> sections) {
    record Section(double distance, double width, double area) {}

    private static final List<String> NAMES = List.of("distance", "width", "area");
    private static final List<Pattern> HEADINGS = Stream.of("dist|along|^x($|[^a-z])", "width", "area")
            .map(Pattern::compile)
            .toList();
    private static final Pattern UNIT = Pattern.compile("[(\\[]\\s*(.*?)\\s*[)\\]]|[_ /](k?m\\^?[2²]?)$");
    private static final int FEWEST_ROWS = 3;
    private static final long LARGEST_FILE = 16 << 20;

    /** Where each of the three quantities stands in a row, and the factor that makes it SI. */
    private record Column(int index, double factor) {}

    /** Reads delimited text. With no header the columns are distance, width and area. */
    static ShelfTable read(DataSource source) throws IOException {
        if (source.size() > LARGEST_FILE) {
            throw new InputException(source.name() + " is too large for a table of a shelf (over 16 MiB)");
        }
        List<String> lines = new String(source.head((int) source.size()), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .toList();
        List<Column> columns = List.of();
        int cellCount = 0;
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.matches("#.*|[,;\\s]*")) {
                continue;
            }
            try {
                List<String> cells = cells(line);
                if (columns.isEmpty()) {
                    cellCount = cells.size();
                    if (!line.matches("\"?[-+.\\d].*")) {
                        columns = IntStream.range(0, NAMES.size())
                                .mapToObj(quantity -> column(cells, quantity))
                                .toList();
                        continue;
                    }
                    cellCount = NAMES.size();
                    columns = IntStream.range(0, NAMES.size())
                            .mapToObj(index -> new Column(index, 1))
                            .toList();
                }
                if (cells.size() != cellCount) {
                    throw new InputException(
                            "it has " + cells.size() + " values, where " + cellCount + " are expected");
                }
                sections.add(new Section(value(cells, columns, 0), value(cells, columns, 1), value(cells, columns, 2)));
            } catch (InputException refused) {
                throw refused.at("line " + (i + 1) + " of " + source.name());
            }
        }
        return ordered(sections, source.name());
    }

    private static ShelfTable ordered(List<Section> sections, String name) {
        if (sections.size() < FEWEST_ROWS) {
            throw new InputException(name + " needs at least " + FEWEST_ROWS
                    + " rows of distance, width and area, and has " + sections.size());
        }
        sections.sort(Comparator.comparingDouble(Section::distance));
        for (int i = 1; i < sections.size(); i++) {
            if (sections.get(i).distance() == sections.get(i - 1).distance()) {
                throw new InputException(name + " gives the distance "
                        + Numbers.text(sections.get(i).distance()) + " m twice");
            }
        }
        return new ShelfTable(List.copyOf(sections));
    }

    /** Where semicolons or tabs part the cells, a comma is a decimal mark. */
    private static List<String> cells(String line) {
        String delimiter =
                line.contains(";") ? ";" : line.contains("\t") ? "\t" : line.contains(",") ? "," : " +(?![ (\\[])";
        return Arrays.stream(line.split(delimiter, -1))
                .map(cell -> cell.replace("\"", "").replace(',', '.').strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Column column(List<String> headings, int quantity) {
        int index = IntStream.range(0, headings.size())
                .filter(i -> HEADINGS.get(quantity).matcher(headings.get(i)).find())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "no column is headed '" + NAMES.get(quantity) + "'; the table needs distance, width and area"));
        Matcher stated = UNIT.matcher(headings.get(index));
        String unit = stated.find() ? Objects.requireNonNullElse(stated.group(1), stated.group(2)) : "m";
        if (!unit.matches("k?m(\\^?[2²])?")) {
            throw new InputException(
                    "the unit of " + NAMES.get(quantity) + " (" + unit + ") must be m or km, or their squares");
        }
        return new Column(index, !unit.startsWith("k") ? 1 : NAMES.get(quantity).equals("area") ? 1e6 : 1e3);
    }

    private static double value(List<String> cells, List<Column> columns, int quantity) {
        Column column = columns.get(quantity);
        double value = Setting.number(NAMES.get(quantity), "").parse(cells.get(column.index()));
        if (quantity > 0 && value <= 0) {
            throw new InputException(NAMES.get(quantity) + " (" + Numbers.text(value) + ") must be positive");
        }
        return value * column.factor();
    }

    double start() {
        return sections.get(0).distance();
    }

    /** Returns the metres from the first section to the last. */
    double length() {
        return sections.get(sections.size() - 1).distance() - start();
    }
}
