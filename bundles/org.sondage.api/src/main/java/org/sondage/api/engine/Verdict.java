package org.sondage.api.engine;

import java.util.Locale;

/** How far a result can be trusted, in plain words. Immutable. */
public final class Verdict {
    /** The grades, from the best to the worst. More may come, so give a switch over it a default. */
    public enum Grade {
        /** Layers explain the readings closely. */
        GOOD,
        /** Layers explain the readings as well as they do most field soundings. */
        USABLE,
        /** The model may mislead. */
        DOUBTFUL,
        /** No layered earth explains the readings, so the model is no picture of the ground. */
        NOT_LAYERED;

        /** Returns the grade as people read it, such as {@code not layered}. */
        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private final Grade grade;
    private final String reason;
    private final String advice;

    private Verdict(Grade grade, String reason, String advice) {
        this.grade = grade;
        this.reason = reason;
        this.advice = advice;
    }

    /** Returns a verdict with a clause on why, and one on what to do. */
    public static Verdict of(Grade grade, String reason, String advice) {
        return new Verdict(grade, reason, advice);
    }

    /** Returns the grade. */
    public Grade grade() {
        return grade;
    }

    /** Returns a clause that says why. */
    public String reason() {
        return reason;
    }

    /** Returns a clause that says what to do. */
    public String advice() {
        return advice;
    }

    /** Returns the grade, the reason and the advice as one sentence. */
    @Override
    public String toString() {
        return grade.words() + ": " + reason + "; " + advice;
    }
}
