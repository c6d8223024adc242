package org.sondage.survey.internal.report;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets a table on pages, with its titles on each. A long and narrow one runs in two halves side by side. */
final class PagedGrid {
    private static final double PADDING = 4;
    private static final double GUTTER = 18;
    private static final int LEAST_ROWS_TO_HALVE = 8;
    private static final int MOST_LINES_IN_A_CELL = 6;
    private static final int RULE = 0x8c959f;
    private static final int STRIPE = 0xf4f6f8;

    private final Sheets sheets;
    private final Grid grid;
    private final double[] widths;
    private final int parts;
    private final double partWidth;

    PagedGrid(Sheets sheets, Grid grid) {
        this.sheets = sheets;
        this.grid = grid;
        widths = new double[grid.columns().size()];
        Arrays.setAll(widths, this::leastWidth);
        double half = (Sheets.WIDTH - GUTTER) / 2;
        parts = grid.rows().size() >= LEAST_ROWS_TO_HALVE && total() <= half ? 2 : 1;
        partWidth = parts == 2 ? half : Sheets.WIDTH;
        // The widest column gives way, and its cells wrap.
        while (total() > partWidth) {
            double widest = Arrays.stream(widths).max().orElseThrow();
            Arrays.setAll(widths, c -> Math.min(widths[c], 0.95 * widest));
        }
        double spare = (partWidth - total()) / widths.length;
        Arrays.setAll(widths, c -> widths[c] + spare);
    }

    private double total() {
        return Arrays.stream(widths).sum();
    }

    /** Returns the width that holds each cell on one line, and the title with its unit on a second. */
    private double leastWidth(int column) {
        Stream<String> title = Stream.of(grid.columns().get(column).title().split(" (?=\\()", -1));
        return 2 * PADDING
                + 1
                + Stream.concat(title, grid.rows().stream().map(row -> row.get(column)))
                        .mapToDouble(text -> sheets.width(Style.CELL, text))
                        .max()
                        .orElse(0);
    }

    private List<List<String>> wrap(List<String> cells, Style style) {
        return IntStream.range(0, widths.length)
                .mapToObj(c -> sheets.lines(style, cells.get(c), widths[c] - 2 * PADDING).stream()
                        .limit(MOST_LINES_IN_A_CELL)
                        .toList())
                .toList();
    }

    private static double height(List<List<String>> row) {
        return Style.CELL.leading() * row.stream().mapToInt(List::size).max().orElse(1);
    }

    /** Returns the height that the table takes if no page ends within it. */
    double height() {
        return height(wrap(grid.titles(), Style.FAINT))
                + 2
                + grid.rows().stream()
                        .limit((grid.rows().size() + parts - 1) / parts)
                        .mapToDouble(row -> height(wrap(row, Style.CELL)))
                        .sum();
    }

    void set() throws IOException {
        List<List<String>> titles = wrap(grid.titles(), Style.FAINT);
        List<List<List<String>>> rows =
                grid.rows().stream().map(row -> wrap(row, Style.CELL)).toList();
        int next = 0;
        while (next < rows.size()) {
            sheets.need(height(titles) + 2 + Math.max(3 * Style.CELL.leading(), height(rows.get(next))));
            int each = (rows.size() - next + parts - 1) / parts;
            double tallest = 0;
            for (int part = 0; part < parts && next < rows.size(); part++) {
                double x = Sheets.LEFT + part * (partWidth + GUTTER);
                double used = height(titles) + 2;
                write(titles, Style.FAINT, x, sheets.y());
                sheets.fill(RULE, x, sheets.y() + used - 1, partWidth, 0.7);
                for (int r = 0; r < each && next < rows.size() && used + height(rows.get(next)) <= sheets.room(); r++) {
                    List<List<String>> row = rows.get(next++);
                    if (r % 2 == 1) {
                        sheets.fill(STRIPE, x, sheets.y() + used, partWidth, height(row));
                    }
                    write(row, Style.CELL, x, sheets.y() + used);
                    used += height(row);
                }
                tallest = Math.max(tallest, used);
            }
            sheets.advance(tallest);
        }
    }

    private void write(List<List<String>> row, Style style, double left, double top) {
        double x = left;
        for (int c = 0; c < widths.length; c++) {
            double y = top;
            for (String line : row.get(c)) {
                double indent =
                        grid.columns().get(c).numeric() ? widths[c] - PADDING - sheets.width(style, line) : PADDING;
                sheets.write(style, line, x + indent, y);
                y += Style.CELL.leading();
            }
            x += widths[c];
        }
    }
}
