package org.sondage.api.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.earth.Earth;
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
    private List<String> warnings = List.of();

    private Result(Job job, Status status, String message, @Nullable Solution solution, @Nullable Fit fit) {
        this.job = job;
        this.status = status;
        this.message = message;
        this.solution = solution;
        this.fit = fit;
    }

    /** Returns a result that has a model. */
    public static Result of(Job job, Solution solution, Fit fit) {
        return new Result(job, Status.OK, "", solution, fit);
    }

    /** Returns a result for input that does not allow an inversion. */
    public static Result refused(Job job, String reason) {
        return new Result(job, Status.REFUSED, reason, null, null);
    }

    /** Returns a result for an inversion that broke. */
    public static Result failed(Job job, String reason) {
        return new Result(job, Status.FAILED, reason, null, null);
    }

    /** Returns the sounding as it was given, masked readings too. */
    public Sounding sounding() {
        return job.sounding();
    }

    /** Returns how it was inverted. */
    public Recipe recipe() {
        return job.recipe();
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

    /** Returns every warning: those on the data, the method's own and the engine's. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns a copy with these warnings. */
    public Result withWarnings(List<String> all) {
        Result copy = copy();
        copy.warnings = List.copyOf(all);
        return copy;
    }

    private Result copy() {
        Result copy = new Result(job, status, message, solution, fit);
        copy.origin = origin;
        copy.seconds = seconds;
        copy.warnings = warnings;
        return copy;
    }
}
