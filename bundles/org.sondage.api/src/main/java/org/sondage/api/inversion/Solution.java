package org.sondage.api.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;

/** What a method returns: an earth, and whatever else it can say. Immutable. */
public final class Solution {
    private final Earth earth;
    // Set only on a fresh copy, before it is handed out.
    private int iterations;
    private List<Finding> findings = List.of();
    private String variant = "";
    private Settings chosen = Settings.none();
    private List<Curve> curves = List.of();
    private List<Double> segmentFactors = List.of();
    private @Nullable Equivalence equivalence;
    private @Nullable Posterior posterior;

    private Solution(Earth earth) {
        this.earth = earth;
    }

    /** Returns a solution that is this earth and nothing more. */
    public static Solution of(Earth earth) {
        return new Solution(earth);
    }

    /** Returns the model. */
    public Earth earth() {
        return earth;
    }

    /** Returns the number of iterations, which is 0 for a direct method. */
    public int iterations() {
        return iterations;
    }

    /** Returns a copy with the number of iterations. */
    public Solution withIterations(int count) {
        Solution copy = copy();
        copy.iterations = count;
        return copy;
    }

    /** Returns plain sentences that explain the model, such as why it has three layers. */
    public List<String> notes() {
        return Finding.messages(findings, Finding.Severity.NOTE);
    }

    /** Returns a copy with one more note. */
    public Solution withNote(String note) {
        return withFinding(Finding.note(Finding.UNCLASSIFIED, note));
    }

    /** Returns plain sentences on what went wrong or should not be trusted. */
    public List<String> warnings() {
        return Finding.messages(findings, Finding.Severity.WARNING);
    }

    /** Returns a copy with one more warning. */
    public Solution withWarning(String warning) {
        return withFinding(Finding.warning(Finding.UNCLASSIFIED, warning));
    }

    /** Returns the notes and the warnings, with their codes. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns a copy with one more note or warning. */
    public Solution withFinding(Finding finding) {
        return withFindings(append(findings, finding));
    }

    /** Returns a copy with these notes and warnings in place of its own. There is a model, so an error is a warning. */
    public Solution withFindings(List<Finding> all) {
        Solution copy = copy();
        copy.findings = all.stream()
                .map(one -> one.severity() == Finding.Severity.ERROR ? one.withSeverity(Finding.Severity.WARNING) : one)
                .toList();
        return copy;
    }

    /** Returns what really ran, if that is not what the method's name and settings lead a reader to expect. */
    public Optional<String> variant() {
        return variant.isEmpty() ? Optional.empty() : Optional.of(variant);
    }

    /** Returns a copy that says in two or three words what really ran, such as {@code Rytov form}. */
    public Solution withVariant(String words) {
        Solution copy = copy();
        copy.variant = words;
        return copy;
    }

    /** Returns the values that the method chose for settings that the user left open. */
    public Settings chosen() {
        return chosen;
    }

    /** Returns a copy with the values that the method chose. */
    public Solution withChosen(Settings values) {
        Solution copy = copy();
        copy.chosen = values;
        return copy;
    }

    /** Returns intermediate or derived series, which the host can write and draw. */
    public List<Curve> curves() {
        return curves;
    }

    /** Returns a copy with one more curve. */
    public Solution withCurve(Curve curve) {
        Solution copy = copy();
        copy.curves = append(curves, curve);
        return copy;
    }

    /** Returns a further factor on the response of each of the request's segments, or none. */
    public List<Double> segmentFactors() {
        return segmentFactors;
    }

    /** Returns a copy with a further factor for each of {@link InversionRequest#segments()}, in their order. */
    public Solution withSegmentFactors(List<Double> factors) {
        Solution copy = copy();
        copy.segmentFactors = List.copyOf(factors);
        return copy;
    }

    /** Returns the models that fit about as well. */
    public Optional<Equivalence> equivalence() {
        return Optional.ofNullable(equivalence);
    }

    /** Returns a copy with the models that fit about as well. */
    public Solution withEquivalence(Equivalence models) {
        Solution copy = copy();
        copy.equivalence = models;
        return copy;
    }

    /** Returns the posterior distribution. */
    public Optional<Posterior> posterior() {
        return Optional.ofNullable(posterior);
    }

    /** Returns a copy with a posterior distribution. */
    public Solution withPosterior(Posterior distribution) {
        Solution copy = copy();
        copy.posterior = distribution;
        return copy;
    }

    private static <T> List<T> append(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }

    private Solution copy() {
        Solution copy = new Solution(earth);
        copy.iterations = iterations;
        copy.findings = findings;
        copy.variant = variant;
        copy.chosen = chosen;
        copy.curves = curves;
        copy.segmentFactors = segmentFactors;
        copy.equivalence = equivalence;
        copy.posterior = posterior;
        return copy;
    }
}
