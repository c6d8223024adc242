package org.sondage.workbench.internal.widgets;

import java.awt.Color;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Numbers;

/**
 * One column of a {@link Sheet}. It is set up once, before the sheet is made.
 *
 * @param <R> what a row shows
 */
public final class SheetColumn<R> {
    private final String title;
    private final Class<?> type;
    private final Function<R, ?> value;
    private final int digits;
    private int width = 70;
    private Predicate<R> editable = row -> false;
    private BiConsumer<R, String> edit = (row, text) -> {};
    private Function<R, @Nullable Icon> icon = row -> null;
    private Function<R, @Nullable Color> ink = row -> null;
    private Function<R, String> tip = row -> "";

    private SheetColumn(String title, Class<?> type, Function<R, ?> value, int digits) {
        this.title = title;
        this.type = type;
        this.value = value;
        this.digits = digits;
    }

    public static <R> SheetColumn<R> text(String title, Function<R, String> value) {
        return new SheetColumn<>(title, String.class, value, 0);
    }

    /** Returns a column of numbers shown to so many significant digits. One that is not finite is left blank. */
    public static <R> SheetColumn<R> number(String title, int digits, ToDoubleFunction<R> value) {
        return new SheetColumn<R>(title, Double.class, value::applyAsDouble, digits);
    }

    /** Returns a column of tick boxes. */
    public static <R> SheetColumn<R> ticks(String title, Predicate<R> value, BiConsumer<R, Boolean> tick) {
        return new SheetColumn<R>(title, Boolean.class, value::test, 0)
                .editable(row -> true, (row, text) -> tick.accept(row, Boolean.parseBoolean(text)));
    }

    /** Sets its share of the width, in unscaled pixels. */
    public SheetColumn<R> width(int pixels) {
        width = pixels;
        return this;
    }

    /** Lets the user type in some rows. The editor is given the text as typed. */
    public SheetColumn<R> editable(Predicate<R> where, BiConsumer<R, String> editor) {
        editable = where;
        edit = editor;
        return this;
    }

    /** Leaves out the tick box of other rows. */
    public SheetColumn<R> onlyWhere(Predicate<R> where) {
        editable = where;
        return this;
    }

    public SheetColumn<R> icon(Function<R, @Nullable Icon> iconOfRow) {
        icon = iconOfRow;
        return this;
    }

    public SheetColumn<R> ink(Function<R, @Nullable Color> colourOfRow) {
        ink = colourOfRow;
        return this;
    }

    public SheetColumn<R> tip(Function<R, String> tipOfRow) {
        tip = tipOfRow;
        return this;
    }

    public boolean isTicks() {
        return type.equals(Boolean.class);
    }

    String title() {
        return title;
    }

    Class<?> type() {
        return type;
    }

    int preferredWidth() {
        return width;
    }

    Object valueOf(R row) {
        return value.apply(row);
    }

    boolean isEditable(R row) {
        return editable.test(row);
    }

    @Nullable
    Icon iconOf(R row) {
        return icon.apply(row);
    }

    @Nullable
    Color inkOf(R row) {
        return ink.apply(row);
    }

    String tipOf(R row) {
        String own = tip.apply(row);
        return own.isEmpty() && type.equals(String.class) ? shown(row) : own;
    }

    /** Opening a cell and leaving it must not round its value. */
    void enter(R row, String text) {
        if (!text.equals(inFull(row))) {
            edit.accept(row, text);
        }
    }

    String shown(R row) {
        return written(row, digits);
    }

    String inFull(R row) {
        return written(row, Math.max(digits, 8));
    }

    private String written(R row, int significant) {
        Object cell = valueOf(row);
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Numbers.text(number, significant) : "";
        }
        return cell.toString();
    }
}
