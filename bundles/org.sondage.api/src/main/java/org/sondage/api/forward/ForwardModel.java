package org.sondage.api.forward;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Geometry;

/** Computes what a survey would measure over an earth. It is prepared once for a survey and evaluated often. */
@ConsumerType
@ProviderKind("forward")
public interface ForwardModel extends Provider {
    /** Returns the relative error in apparent resistivity that it keeps to, by default, on the cases it supports. */
    double accuracy();

    /** Returns why it cannot model this case, such as {@code it has no buried electrodes}, or nothing if it can. */
    Optional<String> limitation(Earth earth, List<Geometry> survey);

    /**
     * Binds the model to a survey. Callers on several threads each prepare their own.
     *
     * @throws org.sondage.api.InputException if the survey is not supported
     */
    Simulation prepare(List<Geometry> survey, Settings settings);
}
