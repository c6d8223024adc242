package org.sondage.api.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Sounding;

/** One inversion as the engine judged it: a solution with its fit, or the reason why there is none. Immutable. */
public final class Result {
    /** How an inversion ended. */
    public enum Status {
        /** There is a model, however well it fits. */
        OK,
        /** The data or the recipe do not allow it. */
        REFUSED,
        /** The provider broke, overran its time or was removed, or the run was cancelled. */
        FAILED
    }

    private final Job job;
    private final Status status;
    private final String message;
    private final @Nullable Solution solution;
    private final @Nullable Fit fit;
    // Set only on a fresh copy, before it is handed out.
    private Origin origin = Origin.of("", "", "", "");
    private double seconds;
    private long forwardCalls = -1;
    private @Nullable Verdict verdict;
    private List<Finding> findings = List.of();

    private Result(Job job, Status status, String message, @Nullable Solution solution, @Nullable Fit fit) {
        this.job = job;
        this.status = status;
        this.message = message;
        this.solution = solution;
        this.fit = fit;
    }

    /** Returns a result that has a model. */
    public static Result of(Job job, Solution solution, Fit fit) {
        return new Result(job, Status.OK, "", solution, fit)
                .withFindings(solution.findings().stream()
                        .filter(one -> one.severity() == Finding.Severity.NOTE)
                        .toList());
    }

    /** Returns a result for input that does not allow an inversion. */
    public static Result refused(Job job, String reason) {
        return refusedFor(job, Finding.error(InputException.BAD_INPUT, reason));
    }

    /** Returns a result for input that does not allow an inversion, with the reason as a finding. */
    public static Result refusedFor(Job job, Finding reason) {
        return withoutModel(job, Status.REFUSED, reason);
    }

    /** Returns a result for an inversion that broke. */
    public static Result failed(Job job, String reason) {
        return failedFor(job, Finding.error(Finding.UNCLASSIFIED, reason));
    }

    /** Returns a result for an inversion that broke, with the reason as a finding. */
    public static Result failedFor(Job job, Finding reason) {
        return withoutModel(job, Status.FAILED, reason);
    }

    private static Result withoutModel(Job job, Status status, Finding reason) {
        return new Result(job, status, reason.message(), null, null)
                .withFindings(List.of(reason.withSeverity(Finding.Severity.ERROR)));
    }

    /** Returns the sounding as it was given, masked readings too. */
    public Sounding sounding() {
        return job.sounding();
    }

    /**
     * Returns a copy for the same readings under another name or at another station.
     *
     * @throws IllegalArgumentException if the readings differ
     */
    public Result withSounding(Sounding same) {
        if (!same.readings().equals(sounding().readings())) {
            throw new IllegalArgumentException("a result holds only for the readings that it was made from");
        }
        return copy(new Job(same, recipe()), fit);
    }

    /** Returns how it was inverted. */
    public Recipe recipe() {
        return job.recipe();
    }

    /** Returns its recipe as a label, without a layer count that the method made no use of. */
    public String method() {
        boolean ignored = solution != null
                && solution.findings().stream()
                        .anyMatch(one -> one.code().equals("constraints-ignored")
                                || one.code().equals("not-obeyed"));
        return (ignored ? recipe().withConstraints(Constraints.none()) : recipe()).toString();
    }

    /** Returns what really ran, if that is not what {@link #method()} leads a reader to expect, or an empty string. */
    public String variant() {
        return solution == null ? "" : solution.variant().orElse("");
    }

    /** Returns what to call it beside others: its recipe, and what really ran if that differs. */
    public String label() {
        return method() + (variant().isEmpty() ? "" : " [" + variant() + "]");
    }

    /** Returns how the inversion ended. */
    public Status status() {
        return status;
    }

    /** Returns whether there is a model. */
    public boolean isOk() {
        return status == Status.OK;
    }

    /** Returns why there is no model, or an empty string. */
    public String message() {
        return message;
    }

    /** Returns why there is no model, with its code and its remedies, or nothing if there is one. */
    public Optional<Finding> error() {
        return isOk()
                ? Optional.empty()
                : findings.stream()
                        .filter(one -> one.severity() == Finding.Severity.ERROR)
                        .findFirst()
                        .or(() -> Optional.of(Finding.error(Finding.UNCLASSIFIED, message)));
    }

    /** Returns what the method gave. Ask only if {@link #isOk()}. */
    public Solution solution() {
        return present(solution);
    }

    /** Returns the model. Ask only if {@link #isOk()}. */
    public Earth earth() {
        return solution().earth();
    }

    /** Returns how the model fits. Ask only if {@link #isOk()}. */
    public Fit fit() {
        return present(fit);
    }

    private <T> T present(@Nullable T part) {
        if (part == null) {
            throw new IllegalStateException("there is no model: " + message);
        }
        return part;
    }

    /** Returns a copy of a result that has a model with another fit of that model. */
    public Result withFit(Fit changed) {
        return copy(job, changed);
    }

    /** Returns how far the model can be trusted. A result of release 1.0 has none until the engine has reviewed it. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict);
    }

    /** Returns a copy with a verdict. */
    public Result withVerdict(Verdict given) {
        Result copy = copy();
        copy.verdict = given;
        return copy;
    }

    /** Returns who made the result, and from what. */
    public Origin origin() {
        return origin;
    }

    /** Returns a copy with its origin. */
    public Result withOrigin(Origin maker) {
        Result copy = copy();
        copy.origin = maker;
        return copy;
    }

    /** Returns the wall time that it took, in seconds. */
    public double seconds() {
        return seconds;
    }

    /** Returns a copy with the wall time that it took, in seconds. */
    public Result withSeconds(double elapsed) {
        Result copy = copy();
        copy.seconds = elapsed;
        return copy;
    }

    /** Returns how many responses and Jacobians the method asked of the forward model, if they were counted. */
    public OptionalLong forwardCalls() {
        return forwardCalls < 0 ? OptionalLong.empty() : OptionalLong.of(forwardCalls);
    }

    /** Returns a copy with the number of forward calls. */
    public Result withForwardCalls(long count) {
        Result copy = copy();
        copy.forwardCalls = count;
        return copy;
    }

    /** Returns every warning: those on the data, the method's own and the engine's. */
    public List<String> warnings() {
        return Finding.messages(findings, Finding.Severity.WARNING);
    }

    /** Returns a copy with these warnings. */
    public Result withWarnings(List<String> all) {
        List<Finding> changed = new ArrayList<>(Finding.warnings(all));
        findings.stream()
                .filter(one -> one.severity() != Finding.Severity.WARNING)
                .forEach(changed::add);
        return withFindings(changed);
    }

    /** Returns every warning and note, or why there is no model. Readings are counted as in {@link #sounding()}. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns a copy with these findings in place of its own. */
    public Result withFindings(List<Finding> all) {
        Result copy = copy();
        copy.findings = List.copyOf(all);
        return copy;
    }

    private Result copy() {
        return copy(job, fit);
    }

    private Result copy(Job of, @Nullable Fit with) {
        Result copy = new Result(of, status, message, solution, with);
        copy.origin = origin;
        copy.seconds = seconds;
        copy.forwardCalls = forwardCalls;
        copy.verdict = verdict;
        copy.findings = findings;
        return copy;
    }
}
