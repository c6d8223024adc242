package org.sondage.cli.internal.options;

import org.sondage.api.Finding;
import org.sondage.api.Remedy;

/** Words the remedies of a finding as flags. */
public final class Remedies {
    private Remedies() {}

    /** Returns the message of a finding, and what to type about it. */
    public static String say(Finding finding) {
        StringBuilder text = new StringBuilder(finding.message());
        String purpose = null;
        for (Remedy remedy : finding.remedies()) {
            text.append(
                    remedy.purpose().equals(purpose)
                            ? " or "
                            : remedy.purpose().isEmpty() ? "; give " : "; " + remedy.purpose() + ", give ");
            text.append(flag(remedy));
            purpose = remedy.purpose();
        }
        return text.toString();
    }

    private static String flag(Remedy remedy) {
        if (remedy.provider().isPresent()) {
            return "--" + Assignments.SET.key() + " "
                    + CommandLines.quote(remedy.provider().get() + "." + remedy.setting() + "="
                            + remedy.value().orElse("VALUE"));
        }
        return "--" + remedy.setting()
                + remedy.value().map(value -> " " + CommandLines.quote(value)).orElse("");
    }
}
