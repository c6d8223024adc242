package org.sondage.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A note, a warning or a refusal. Programs go by its code and its values, and people read its message, which names no
 * flag and no button: what a user can do about it is a {@link Remedy}. Immutable.
 *
 * <pre>{@code
 * Finding.warning("steep-rise", "the curve rises faster than 45°")
 *         .withValue("slope", 1.3)
 *         .withReadings(List.of(11, 12))
 *         .withRemedy(Remedy.of("to leave these readings out", "mask").withValue("12,13"));
 * }</pre>
 */
public final class Finding {
    /** The code of a finding that was given as plain text. */
    public static final String UNCLASSIFIED = "unclassified";

    /** How much a finding weighs, from the least to the most. */
    public enum Severity {
        /** It explains a result. */
        NOTE,
        /** Something went wrong or should not be trusted. */
        WARNING,
        /** There is no result. */
        ERROR
    }

    private final Severity severity;
    private final String code;
    private final String message;

    // Set only on a fresh copy, before it is handed out.
    private Map<String, Double> values = Map.of();
    private List<Integer> readings = List.of();
    private List<Integer> layers = List.of();
    private List<Remedy> remedies = List.of();

    private Finding(Severity severity, String code, String message) {
        this.severity = Objects.requireNonNull(severity);
        this.code = Objects.requireNonNull(code);
        this.message = Objects.requireNonNull(message);
    }

    /** Returns a finding; its code is lower-case words joined by hyphens, the same wherever this is found. */
    public static Finding of(Severity severity, String code, String message) {
        return new Finding(severity, code, message);
    }

    /** Returns a finding that explains a result. */
    public static Finding note(String code, String message) {
        return of(Severity.NOTE, code, message);
    }

    /** Returns a finding on what went wrong or should not be trusted. */
    public static Finding warning(String code, String message) {
        return of(Severity.WARNING, code, message);
    }

    /** Returns the reason why there is no result. */
    public static Finding error(String code, String message) {
        return of(Severity.ERROR, code, message);
    }

    /** Returns a warning for each plain text. */
    public static List<Finding> warnings(List<String> messages) {
        List<Finding> findings = new ArrayList<>();
        for (String message : messages) {
            findings.add(warning(UNCLASSIFIED, message));
        }
        return List.copyOf(findings);
    }

    /** Returns the messages of the findings of one severity. */
    public static List<String> messages(List<Finding> findings, Severity severity) {
        List<String> messages = new ArrayList<>();
        for (Finding finding : findings) {
            if (finding.severity == severity) {
                messages.add(finding.message);
            }
        }
        return List.copyOf(messages);
    }

    /** Returns how much it weighs. */
    public Severity severity() {
        return severity;
    }

    /** Returns a copy of another weight. */
    public Finding withSeverity(Severity weight) {
        return copy(weight, message);
    }

    /** Returns what was found, for programs. */
    public String code() {
        return code;
    }

    /** Returns what was found, for people. */
    public String message() {
        return message;
    }

    /** Returns a copy with its place in front of the message, such as {@code line 7 of ves3.csv}. */
    public Finding at(String place) {
        return copy(severity, place + ": " + message);
    }

    /** Returns its numbers by name, in SI units and with shares as fractions unless the name says otherwise. */
    public Map<String, Double> values() {
        return values;
    }

    /** Returns a copy with one more number, named like {@code rmsPercent}. */
    public Finding withValue(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(name, value);
        Finding copy = copy(severity, message);
        copy.values = Collections.unmodifiableMap(more);
        return copy;
    }

    /** Returns the indices, from 0, of the readings concerned. A method counts those of its request. */
    public List<Integer> readings() {
        return readings;
    }

    /** Returns a copy that concerns these readings. */
    public Finding withReadings(List<Integer> indices) {
        Finding copy = copy(severity, message);
        copy.readings = List.copyOf(indices);
        return copy;
    }

    /** Returns the indices, from 0, of the layers concerned. */
    public List<Integer> layers() {
        return layers;
    }

    /** Returns a copy that concerns these layers. */
    public Finding withLayers(List<Integer> indices) {
        Finding copy = copy(severity, message);
        copy.layers = List.copyOf(indices);
        return copy;
    }

    /** Returns what a user can do about it. */
    public List<Remedy> remedies() {
        return remedies;
    }

    /** Returns a copy with one more remedy. */
    public Finding withRemedy(Remedy remedy) {
        List<Remedy> more = new ArrayList<>(remedies);
        more.add(remedy);
        Finding copy = copy(severity, message);
        copy.remedies = List.copyOf(more);
        return copy;
    }

    private Finding copy(Severity weight, String text) {
        Finding copy = new Finding(weight, code, text);
        copy.values = values;
        copy.readings = readings;
        copy.layers = layers;
        copy.remedies = remedies;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding finding
                && severity == finding.severity
                && code.equals(finding.code)
                && message.equals(finding.message)
                && values.equals(finding.values)
                && readings.equals(finding.readings)
                && layers.equals(finding.layers)
                && remedies.equals(finding.remedies);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, message);
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
