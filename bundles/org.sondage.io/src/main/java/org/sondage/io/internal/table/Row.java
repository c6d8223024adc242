package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;
import org.sondage.api.io.Table;
import org.sondage.io.internal.words.Heading;

/** One row of a sheet, with the numbers in it recognised. Columns beyond its end are empty. */
public final class Row {
    private final int line;
    private final List<Table.Cell> cells;
    private final @Nullable Numeral[] numerals;
    private final int width;
    private final int numbers;
    private final int words;
    private @Nullable List<Heading> headings;

    public Row(int line, List<Table.Cell> cells) {
        this.line = line;
        this.cells = cells;
        numerals = new Numeral[cells.size()];
        int last = -1;
        int numberCount = 0;
        int wordCount = 0;
        for (int i = 0; i < numerals.length; i++) {
            if (cells.get(i) instanceof Table.Numeric numeric) {
                numerals[i] = Double.isFinite(numeric.value()) ? new Numeral(numeric.value(), '\0', false, null) : null;
            } else {
                numerals[i] = Numeral.parse(text(i));
            }
            if (numerals[i] != null) {
                numberCount++;
                last = i;
            } else if (!Numeral.isPlaceholder(text(i))) {
                wordCount++;
                last = i;
            }
        }
        width = last + 1;
        numbers = numberCount;
        words = wordCount;
    }

    /** Returns a row of text. */
    public static Row of(int line, List<String> texts) {
        List<Table.Cell> cells = new ArrayList<>(texts.size());
        for (String text : texts) {
            cells.add(Table.cell(text));
        }
        return new Row(line, cells);
    }

    public int line() {
        return line;
    }

    /** Returns the number of columns up to the last that holds something. */
    public int width() {
        return width;
    }

    /** Returns the number of cells, empty ones too. */
    int length() {
        return cells.size();
    }

    /** Returns how many cells hold a number. */
    public int numbers() {
        return numbers;
    }

    /** Returns how many cells hold other text than a number or a placeholder. */
    public int words() {
        return words;
    }

    public Table.Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Table.cell("");
    }

    public @Nullable Numeral numeral(int column) {
        return column < numerals.length ? numerals[column] : null;
    }

    /** Returns the number in a cell, or NaN. */
    public double value(int column) {
        Numeral numeral = numeral(column);
        return numeral == null ? Double.NaN : numeral.value();
    }

    /** Returns a cell as text, without the blanks around it. */
    public String text(int column) {
        if (column >= cells.size()) {
            return "";
        }
        if (cells.get(column) instanceof Table.Numeric numeric) {
            return Double.isFinite(numeric.value()) ? Numbers.exact(numeric.value()) : "";
        }
        String text = ((Table.Text) cells.get(column)).value();
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Returns whether a cell holds nothing, or only a placeholder. */
    public boolean isEmpty(int column) {
        return numeral(column) == null && Numeral.isPlaceholder(text(column));
    }

    /** Returns the first column that holds something. */
    public int start() {
        int column = 0;
        while (column < width && isEmpty(column)) {
            column++;
        }
        return column;
    }

    /** Returns a cell read as a heading. */
    public Heading heading(int column) {
        return column < width ? headings().get(column) : Heading.of("");
    }

    /** Returns every cell read as a heading. */
    public List<Heading> headings() {
        if (headings == null) {
            headings = new ArrayList<>(width);
            for (int i = 0; i < width; i++) {
                headings.add(numerals[i] == null ? Heading.of(isEmpty(i) ? "" : text(i)) : Header.named(text(i)));
            }
        }
        return headings;
    }

    /** Returns whether a character is a blank, or one of the invisible marks that pasted text carries. */
    public static boolean isBlank(char letter) {
        return letter <= ' '
                || (letter > 127 && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
    }
}
