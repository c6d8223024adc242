package org.sondage.api.engine;

import java.util.List;

/** The response of an earth, and who computed it. Immutable. */
public final class Prediction {
    private final String forwardModel;
    private final double[] apparentResistivities;
    private final List<String> warnings;

    private Prediction(String forwardModel, double[] apparentResistivities, List<String> warnings) {
        this.forwardModel = forwardModel;
        this.apparentResistivities = apparentResistivities.clone();
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the response that a forward model gave. */
    public static Prediction of(String forwardModel, double[] apparentResistivities, List<String> warnings) {
        return new Prediction(forwardModel, apparentResistivities, warnings);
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
        return warnings;
    }
}
