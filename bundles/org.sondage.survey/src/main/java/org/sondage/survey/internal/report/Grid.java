package org.sondage.survey.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sondage.api.Numbers;

/**
 * A table of text.
 *
 * @param links for each row the index of the chapter that its first cell leads to; none if there are no links
 */
record Grid(List<Header> columns, List<List<String>> rows, List<Integer> links) implements Block {
    /** The head of a column, whose cells are set to the right if they are numbers. */
    record Header(String title, boolean numeric) {}

    /** Gathers columns for a number of rows, and drops those that stay empty. */
    static final class Builder {
        private final int count;
        private final List<Header> columns = new ArrayList<>();
        private final List<List<String>> cells = new ArrayList<>();

        Builder(int rows) {
            count = rows;
        }

        Builder text(String title, IntFunction<String> cell) {
            return add(new Header(title, false), cell);
        }

        Builder numeric(String title, IntFunction<String> cell) {
            return add(new Header(title, true), cell);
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

        private Builder add(Header header, IntFunction<String> cell) {
            List<String> texts = IntStream.range(0, count).mapToObj(cell).toList();
            if (texts.stream().anyMatch(text -> !text.isEmpty())) {
                columns.add(header);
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
        return columns.stream().map(Header::title).toList();
    }
}
