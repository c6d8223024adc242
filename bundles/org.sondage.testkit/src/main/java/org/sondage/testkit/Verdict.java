package org.sondage.testkit;

import java.util.Locale;

/**
 * How a provider did against one rule.
 *
 * @param status whether it kept the rule
 * @param reason why it failed or why the rule does not apply; empty if it passed
 */
public record Verdict(Status status, String reason) {
    /** The three ends of a check. */
    public enum Status {
        /** The provider kept the rule. */
        PASSED,
        /** The provider broke the rule, or threw. */
        FAILED,
        /** The rule is about something that the provider does not claim to do. */
        NOT_APPLICABLE
    }

    /** Returns {@code passed}, or else {@code failed} or {@code not applicable} with the reason. */
    @Override
    public String toString() {
        return status.name().toLowerCase(Locale.ROOT).replace('_', ' ') + (reason.isEmpty() ? "" : ": " + reason);
    }
}
