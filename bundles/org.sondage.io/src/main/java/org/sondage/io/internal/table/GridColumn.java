package org.sondage.io.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;

/** The cells under one heading. Numbers take eight bytes each; text and units take room only where there are some. */
public final class GridColumn {
    private final int index;
    private Heading heading;
    private double[] values = new double[0];
    private @Nullable String[] texts = new String[0];
    private @Nullable Unit[] units = new Unit[0];
    private int numbers;
    private boolean filled;
    private boolean accountedFor;
    private String lastText = "";

    /** The rows whose mark may group thousands, by mark: point, comma. */
    private final BitSet[] ambiguous = {new BitSet(), new BitSet()};

    private final boolean[] provenDecimal = new boolean[2];

    GridColumn(int index, Heading heading) {
        this.index = index;
        this.heading = heading;
    }

    void add(int row, Row cells) {
        Role role = heading.role();
        filled = filled || !cells.isEmpty(index);
        if (role.is(Role.Group.UNUSED)) {
            return;
        }
        Numeral numeral = role.names() ? null : cells.numeral(index);
        if (numeral == null) {
            String text = cells.text(index);
            if (role.names() ? !text.isEmpty() : !Numeral.isPlaceholder(text)) {
                texts = row < texts.length ? texts : Arrays.copyOf(texts, roomFor(row));
                lastText = text.equals(lastText) ? lastText : text;
                texts[row] = lastText;
            }
            return;
        }
        if (row >= values.length) {
            int filled = values.length;
            values = Arrays.copyOf(values, roomFor(row));
            Arrays.fill(values, filled, values.length, Double.NaN);
        }
        values[row] = numeral.value();
        numbers++;
        if (numeral.ambiguous()) {
            ambiguous[slot(numeral.mark())].set(row);
        } else if (numeral.mark() != 0) {
            provenDecimal[slot(numeral.mark())] = true;
        }
        if (numeral.unit() != null) {
            setUnitOfRow(row, numeral.unit());
        }
    }

    /** Takes the unit of each row from another column; a unit holds until the next is written. */
    void takeUnitsFrom(GridColumn source, int rows) {
        Unit unit = null;
        String last = "";
        for (int row = 0; row < rows; row++) {
            String text = source.text(row);
            if (!text.isEmpty() && !text.equals(last)) {
                unit = Vocabulary.unit(text);
                last = text;
            }
            if (unit != null) {
                setUnitOfRow(row, unit);
            }
        }
    }

    private void setUnitOfRow(int row, Unit unit) {
        units = row < units.length ? units : Arrays.copyOf(units, roomFor(row));
        units[row] = unit;
    }

    private static int roomFor(int row) {
        return row + row / 2 + 32;
    }

    private static int slot(char mark) {
        return mark == '.' ? 0 : 1;
    }

    /** Returns the place in the sheet, from 0. */
    public int index() {
        return index;
    }

    public Heading heading() {
        return heading;
    }

    public Role role() {
        return heading.role();
    }

    /** Gives the column the role that its values show it to have. */
    public void setRole(Role role) {
        heading = heading.as(role);
    }

    /** Gives the column the unit that a title states. */
    public void setUnit(@Nullable Unit unit) {
        heading = heading.withUnit(unit);
    }

    /** Returns the heading, or the place if there is none. */
    public String title() {
        return heading.text().isEmpty() ? "column " + (index + 1) : heading.text();
    }

    /** Returns how many cells hold a number. */
    public int numbers() {
        return numbers;
    }

    /** Returns the number as written, or NaN. */
    public double written(int row) {
        return row < values.length ? values[row] : Double.NaN;
    }

    /**
     * Returns the number in SI units, or NaN.
     *
     * @param assumedUnit the size of the unit where none is stated
     */
    public double value(int row, double assumedUnit) {
        double plain = heading.logBase() == 0 ? written(row) : Math.pow(heading.logBase(), written(row));
        Unit unit = unit(row);
        return plain * (unit == null ? assumedUnit : unit.size());
    }

    /** Returns the unit stated for a row. */
    public @Nullable Unit unit(int row) {
        return row < units.length && units[row] != null ? units[row] : heading.unit();
    }

    /** Returns the unit stated for the first number. */
    public @Nullable Unit firstUnit() {
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                return unit(row);
            }
        }
        return heading.unit();
    }

    /** Returns the text of a cell that holds neither a number nor a placeholder, or else an empty string. */
    public String text(int row) {
        String text = row < texts.length ? texts[row] : null;
        return text == null ? "" : text;
    }

    /** Returns the last text in the column, or an empty string. */
    public String lastText() {
        return lastText;
    }

    /** Notes that the column was used, or that a warning of its own names it. */
    public void account() {
        accountedFor = true;
    }

    /** Returns whether the column holds something of which nothing was made and nothing said. */
    public boolean isUnaccountedFor() {
        return filled && !accountedFor;
    }

    /** Returns whether the column has numbers, and all are 0. */
    boolean holdsOnlyZeros() {
        for (double value : values) {
            if (Math.abs(value) > 0) {
                return false;
            }
        }
        return numbers > 0;
    }

    /** Takes the numbers for placeholders. */
    void clear() {
        values = new double[0];
        numbers = 0;
        filled = !lastText.isEmpty();
    }

    boolean hasUnitsInCells() {
        return units.length > 0;
    }

    BitSet ambiguousRows(char mark) {
        return ambiguous[slot(mark)];
    }

    /** Returns whether some cell can only be read with this decimal mark. */
    boolean provesDecimal(char mark) {
        return provenDecimal[slot(mark)];
    }

    /** Reads this mark as grouping thousands wherever it could. */
    void groupThousands(char mark) {
        BitSet rows = ambiguousRows(mark);
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            values[row] = Math.rint(1000 * values[row]);
        }
    }
}
