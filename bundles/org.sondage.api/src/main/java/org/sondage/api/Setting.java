package org.sondage.api;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one description of something that a user may adjust. A setting with no default is optional: the provider then
 * chooses the value itself.
 *
 * <pre>{@code
 * static final Setting<Double> DEPTH =
 *         Setting.number("depth", "where the half-space begins").withUnit("m").withRange(1, 5000);
 * double depth = request.settings().find(DEPTH).orElse(longestSpacing / 3);
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
    /** What a value looks like, which decides its field in a form. */
    public enum Type {
        /** A real number. */
        NUMBER,
        /** A part of a whole, written {@code 3%} or {@code 0.03}. */
        FRACTION,
        /** A whole number. */
        INTEGER,
        /** On or off. */
        FLAG,
        /** One of {@link Setting#choices()}. */
        CHOICE,
        /** Any text. */
        TEXT,
        /** The name of a file or folder. */
        PATH
    }

    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String key;
    private final String help;
    private final Type type;
    private final Function<String, @Nullable T> parser;
    private final List<String> choices;
    // Set only on a fresh copy, before it is handed out.
    private String unit = "";
    private String placeholder = "";
    private @Nullable T defaultValue;
    private @Nullable Interval range;
    private boolean repeatable;

    private Setting(String key, String help, Type type, Function<String, @Nullable T> parser, List<String> choices) {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("a setting's key is lower-case words joined by hyphens, not " + key);
        }
        this.key = key;
        this.help = help;
        this.type = type;
        this.parser = parser;
        this.choices = choices;
    }

    /** Describes a real number. */
    public static Setting<Double> number(String key, String help) {
        return new Setting<>(key, help, Type.NUMBER, Setting::decimal, List.of());
    }

    /** Describes a part of a whole, which users write as {@code 3%} or {@code 0.03}. */
    public static Setting<Double> fraction(String key, String help) {
        return new Setting<>(key, help, Type.FRACTION, Setting::partOfWhole, List.of());
    }

    /** Describes a whole number. */
    public static Setting<Integer> integer(String key, String help) {
        return new Setting<>(key, help, Type.INTEGER, Setting::whole, List.of());
    }

    /** Describes a switch, which is off by default. */
    public static Setting<Boolean> flag(String key, String help) {
        return new Setting<Boolean>(key, help, Type.FLAG, Setting::truth, List.of()).withDefault(false);
    }

    /** Describes a choice among the constants of an enum; users write {@code MINIMUM_NORM} as {@code minimum-norm}. */
    public static <E extends Enum<E>> Setting<E> choice(String key, String help, Class<E> options) {
        List<E> constants = Arrays.asList(options.getEnumConstants());
        List<String> words = constants.stream().map(Setting::word).toList();
        Function<String, @Nullable E> parser = text -> {
            int index = words.indexOf(text.toLowerCase(Locale.ROOT));
            return index < 0 ? null : constants.get(index);
        };
        return new Setting<>(key, help, Type.CHOICE, parser, words);
    }

    /** Describes free text. */
    public static Setting<String> text(String key, String help) {
        return new Setting<>(key, help, Type.TEXT, text -> text, List.of());
    }

    /** Describes the name of a file or folder. */
    public static Setting<Path> path(String key, String help) {
        return new Setting<>(key, help, Type.PATH, Setting::fileName, List.of());
    }

    /** Returns a copy that has this value where the user gives none. */
    public Setting<T> withDefault(T value) {
        Setting<T> copy = copy();
        copy.defaultValue = value;
        return copy;
    }

    /** Returns a copy with a unit, such as {@code m}. */
    public Setting<T> withUnit(String symbol) {
        Setting<T> copy = copy();
        copy.unit = symbol;
        return copy;
    }

    /** Returns a copy that refuses numbers outside this range, ends included. */
    public Setting<T> withRange(double low, double high) {
        Setting<T> copy = copy();
        copy.range = new Interval(low, high);
        return copy;
    }

    /** Returns a copy whose value is shown in help as this word, such as {@code MODEL.json}. */
    public Setting<T> withPlaceholder(String word) {
        Setting<T> copy = copy();
        copy.placeholder = word;
        return copy;
    }

    /** Returns a copy that a command accepts more than once; see {@link Settings#all}. */
    public Setting<T> repeatable() {
        Setting<T> copy = copy();
        copy.repeatable = true;
        return copy;
    }

    /** Returns the name that users type. */
    public String key() {
        return key;
    }

    /** Returns a short phrase that says what the setting does. */
    public String help() {
        return help;
    }

    /** Returns what a value looks like. */
    public Type type() {
        return type;
    }

    /** Returns the unit, or an empty string. */
    public String unit() {
        return unit;
    }

    /** Returns the word that stands for the value in help. */
    public String placeholder() {
        if (!placeholder.isEmpty()) {
            return placeholder;
        }
        return switch (type) {
            case CHOICE -> String.join("|", choices);
            case FLAG -> "true|false";
            case INTEGER -> "N";
            case FRACTION -> "PERCENT%";
            case NUMBER, TEXT, PATH -> type.name();
        };
    }

    /** Returns the words allowed for a choice, and none for other types. */
    public List<String> choices() {
        return choices;
    }

    /** Returns the value that holds where the user gives none. */
    public Optional<T> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns the default as a user would type it. */
    public Optional<String> defaultText() {
        return defaultValue().map(this::format);
    }

    /** Returns the numbers allowed. */
    public Optional<Interval> range() {
        return Optional.ofNullable(range);
    }

    /** Returns whether the setting may be given more than once. */
    public boolean isRepeatable() {
        return repeatable;
    }

    /**
     * Reads a value as a user typed it.
     *
     * @throws InputException if the text is not an allowed value
     */
    public T parse(String text) {
        T value = parser.apply(type == Type.TEXT || type == Type.PATH ? text : text.strip());
        if (value == null || (range != null && value instanceof Number n && !range.contains(n.doubleValue()))) {
            throw new InputException(key + " must be " + allowed() + ", not '" + text + "'");
        }
        return value;
    }

    /** Writes a value so that {@link #parse} reads it back. */
    public String format(T value) {
        if (value instanceof Enum<?> constant) {
            return word(constant);
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    /** Returns what is allowed, in words: {@code a number from 1 to 5000 m}. */
    public String allowed() {
        String what = switch (type) {
            case NUMBER -> "a number";
            case FRACTION -> "a percentage such as 3% or a fraction such as 0.03";
            case INTEGER -> "a whole number";
            case FLAG -> "true or false";
            case CHOICE -> "one of " + String.join(", ", choices);
            case TEXT -> "text";
            case PATH -> "the name of a file or folder";
        };
        if (range == null) {
            return what;
        }
        if (type == Type.FRACTION) {
            return what + ", from " + Numbers.text(100 * range.low()) + "% to " + Numbers.text(100 * range.high())
                    + "%";
        }
        String ends = Double.isFinite(range.high())
                ? " from " + Numbers.text(range.low()) + " to " + Numbers.text(range.high())
                : " of at least " + Numbers.text(range.low());
        return what + ends + (unit.isEmpty() ? "" : " " + unit);
    }

    private Setting<T> copy() {
        Setting<T> copy = new Setting<>(key, help, type, parser, choices);
        copy.unit = unit;
        copy.placeholder = placeholder;
        copy.defaultValue = defaultValue;
        copy.range = range;
        copy.repeatable = repeatable;
        return copy;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static @Nullable Double decimal(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            return null;
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? value : null;
    }

    // A bare 1 or 3 could mean per cent or the whole, so it is refused.
    private static @Nullable Double partOfWhole(String text) {
        boolean percent = text.endsWith("%");
        Double value = decimal(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (value == null || (!percent && value >= 1)) {
            return null;
        }
        return percent ? value / 100 : value;
    }

    private static @Nullable Integer whole(String text) {
        Double value = decimal(text);
        return value != null && value == value.intValue() ? value.intValue() : null;
    }

    private static @Nullable Boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> null;
        };
    }

    private static @Nullable Path fileName(String text) {
        try {
            return text.isEmpty() ? null : Path.of(text);
        } catch (InvalidPathException invalid) {
            return null;
        }
    }
}
