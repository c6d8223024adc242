package org.sondage.survey.internal.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.Numbers;

/**
 * A table of text.
 *
 * @param links for each row the index of the chapter that its first cell leads to; none if there are no links
 */
public record Grid(List<Column> columns, List<List<String>> rows, List<Integer> links) implements Block {
    /** A column, whose cells are set to the right if they are numbers. */
    record Column(String title, boolean numeric) {}

    /** Gathers columns for a number of rows, and drops those that stay empty. */
    static final class Builder {
        private final int count;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<String>> cells = new ArrayList<>();

        Builder(int rows) {
            count = rows;
        }

        Builder text(String title, IntFunction<String> cell) {
            return add(new Column(title, false), cell);
        }

        Builder numeric(String title, IntFunction<String> cell) {
            return add(new Column(title, true), cell);
        }

        /** Adds numbers to so many significant digits; one that is not finite leaves its cell empty. */
        Builder number(String title, int digits, IntToDoubleFunction value) {
            return numeric(title, row -> {
                double number = value.applyAsDouble(row);
                return Double.isFinite(number) ? Numbers.text(number, digits) : "";
            });
        }

        /** Adds numbers with so many decimals. */
        Builder fixed(String title, int decimals, IntToDoubleFunction value) {
            return numeric(title, row -> {
                double number = value.applyAsDouble(row);
                return Double.isFinite(number)
                        ? BigDecimal.valueOf(number)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .toPlainString()
                        : "";
            });
        }

        private Builder add(Column column, IntFunction<String> cell) {
            List<String> texts = IntStream.range(0, count).mapToObj(cell).toList();
            if (texts.stream().anyMatch(text -> !text.isEmpty())) {
                columns.add(column);
                cells.add(texts);
            }
            return this;
        }

        Grid build() {
            return build(List.of());
        }

        Grid build(List<Integer> links) {
            List<List<String>> rows = IntStream.range(0, count)
                    .mapToObj(
                            row -> cells.stream().map(column -> column.get(row)).toList())
                    .toList();
            return new Grid(List.copyOf(columns), rows, links);
        }
    }

    List<String> titles() {
        return columns.stream().map(Column::title).toList();
    }

    /** Prints the table for a terminal. */
    public void print(PrintWriter out) {
        List<List<String>> lines = Stream.concat(Stream.of(titles()), rows.stream())
                .map(line -> line.stream().map(Plain::line).toList())
                .toList();
        int[] widths = new int[columns.size()];
        Arrays.setAll(
                widths,
                c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0));
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                String padding = " ".repeat(widths[c] - line.get(c).length());
                text.append(columns.get(c).numeric() ? padding + line.get(c) : line.get(c) + padding)
                        .append("  ");
            }
            out.println(text.toString().stripTrailing());
        }
    }
}
