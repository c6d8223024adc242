package org.sondage.api.engine;

import java.util.List;
import org.sondage.api.Finding;

/** The response of an earth, and who computed it. Immutable. */
public final class Prediction {
    private final String forwardModel;
    private final double[] apparentResistivities;
    private final List<Finding> findings;

    private Prediction(String forwardModel, double[] apparentResistivities, List<Finding> findings) {
        this.forwardModel = forwardModel;
        this.apparentResistivities = apparentResistivities.clone();
        this.findings = List.copyOf(findings);
    }

    /** Returns the response that a forward model gave. */
    public static Prediction of(String forwardModel, double[] apparentResistivities, List<String> warnings) {
        return new Prediction(forwardModel, apparentResistivities, Finding.warnings(warnings));
    }

    /** Returns the id of the forward model. */
    public String forwardModel() {
        return forwardModel;
    }

    /** Returns the apparent resistivity of each reading, in ohm·m. */
    public double[] apparentResistivities() {
        return apparentResistivities.clone();
    }

    /** Returns what the forward model warns of. */
    public List<String> warnings() {
        return Finding.messages(findings, Finding.Severity.WARNING);
    }

    /** Returns what the forward model warns of, with codes. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns a copy with these findings in place of its own. */
    public Prediction withFindings(List<Finding> all) {
        return new Prediction(forwardModel, apparentResistivities, all);
    }
}
