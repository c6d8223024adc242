package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.Setting;
import org.sondage.api.io.ReadRequest;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/** What the user says about a table. */
public final class Options {
    /** A decimal mark. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** A unit of length. */
    public enum Length {
        M,
        CM,
        FT
    }

    /** What several columns of one quantity are. */
    public enum Several {
        SOUNDINGS,
        REPEATS
    }

    /** What values are that no heading settles. */
    public enum Quantity {
        RHOA,
        RESISTANCE
    }

    /** What the z of an electrode is. */
    public enum Vertical {
        HEIGHT,
        DEPTH
    }

    /** How probes that are driven into the ground are allowed for. */
    public enum Probes {
        RODS,
        POINTS,
        SURFACE
    }

    /** The names that {@link #COLUMNS} takes. */
    public static final List<String> COLUMN_NAMES = List.of(("- ab2 mn2 ab mn a n spacing rhoa log10rhoa resistance "
                    + "voltage current k error chargeability probedepth masked sounding direction x y elevation latitude longitude "
                    + "ax ay adepth bx by bdepth mx my mdepth nx ny ndepth az bz mz nz")
            .split(" ", -1));

    public static final Setting<String> COLUMNS = Setting.text(
                    "columns",
                    "name the columns in order, in place of a header: ab2 mn2 ab mn a n rhoa resistance voltage "
                            + "current error sounding, and - to skip one; a repeated name is a repeated measurement")
            .withPlaceholder("NAME,...");
    public static final Setting<Decimal> DECIMAL =
            Setting.choice("decimal", "the decimal mark, where 1,234 could be read in two ways", Decimal.class);
    public static final Setting<Length> LENGTH_UNIT =
            Setting.choice("length-unit", "the unit of spacings and electrode positions", Length.class);
    public static final Setting<Several> VALUE_COLUMNS =
            Setting.choice("value-columns", "what several columns of one quantity are", Several.class);

    public static final Setting<Quantity> QUANTITY =
            Setting.choice("quantity", "what the values are, where no heading settles it", Quantity.class);
    public static final Setting<Vertical> Z = Setting.choice(
            "z", "what the electrodes' z is: the height of the ground, or their depth below it", Vertical.class);
    public static final Setting<Probes> PROBES = Setting.choice(
            "probes",
            "how the probes' depth is corrected for: as rods, as points (IEEE 81), or not at all",
            Probes.class);
    public static final Setting<Double> PROBE_DEPTH = Setting.number(
                    "probe-depth", "how deep the probes were driven, where the file does not tell")
            .withUnit("m")
            .withRange(0, 100);
    public static final List<Setting<?>> ALL =
            List.of(COLUMNS, DECIMAL, LENGTH_UNIT, VALUE_COLUMNS, QUANTITY, Z, PROBES, PROBE_DEPTH);

    private final ReadRequest request;
    private final List<String> columns = new ArrayList<>();
    private final List<String> usualColumns;
    private boolean surveyed;

    /**
     * Reads the settings.
     *
     * @param usualColumns the order of the columns in a file of this format that has no header
     */
    public Options(ReadRequest request, List<String> usualColumns) {
        this.request = request;
        this.usualColumns = usualColumns;
        if (request.settings().has(COLUMNS)) {
            for (String name : request.settings().get(COLUMNS).split(",", -1)) {
                columns.add(name.strip());
                role(name);
            }
        }
    }

    /** Returns the remedy of naming the columns, with the words that lead up to it. */
    public static Remedy nameColumns(String purpose) {
        return Remedy.of(purpose, COLUMNS.key());
    }

    /** Returns the remedy of naming the array, with the words that lead up to it. */
    public static Remedy nameArray(String purpose) {
        return Remedy.of(purpose, "array");
    }

    /** Returns the role of a name that the user gives a column. */
    static Role role(String name) {
        String word = Word.spell(name);
        if (word.isEmpty()) {
            return Role.OTHER;
        }
        if (!COLUMN_NAMES.contains(word)) {
            throw InputException.of(Finding.error(
                            "bad-column-names",
                            "no column can be named " + Notes.quote(name.strip()) + "; the names are "
                                    + String.join(" ", COLUMN_NAMES))
                    .withRemedy(nameColumns("to use these")));
        }
        return word.equals("log10rhoa") ? Role.RHOA : Vocabulary.role(word);
    }

    /** Notes that the format gives true coordinates, so that x is never a distance along a tape. */
    public Options surveyed() {
        surveyed = true;
        return this;
    }

    public boolean isSurveyed() {
        return surveyed;
    }

    public ReadRequest request() {
        return request;
    }

    /** Returns the names given to the columns, or none. */
    public List<String> columns() {
        return columns;
    }

    List<String> usualColumns() {
        return usualColumns;
    }

    public @Nullable String array() {
        return request.array().orElse(null);
    }

    /** Returns the decimal mark given, or 0. */
    char decimalMark() {
        if (!request.settings().has(DECIMAL)) {
            return 0;
        }
        return request.settings().get(DECIMAL) == Decimal.POINT ? '.' : ',';
    }

    public @Nullable Unit lengthUnit() {
        return request.settings().has(LENGTH_UNIT)
                ? Vocabulary.unit(request.settings().get(LENGTH_UNIT).name().toLowerCase(Locale.ROOT))
                : null;
    }

    public @Nullable Several valueColumns() {
        return request.settings().find(VALUE_COLUMNS).orElse(columns.isEmpty() ? null : Several.REPEATS);
    }
}
