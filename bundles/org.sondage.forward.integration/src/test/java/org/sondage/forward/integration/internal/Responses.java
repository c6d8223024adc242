package org.sondage.forward.integration.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;

/** Runs and compares forward models. */
public final class Responses {
    private Responses() {}

    /** Returns the response to a case that the model must support. */
    public static double[] of(ForwardModel model, Settings settings, Earth earth, List<Geometry> survey) {
        assertThat(model.limitation(earth, survey)).isEmpty();
        double[] response = new double[survey.size()];
        model.prepare(survey, settings).respond(earth, response);
        return response;
    }

    /** Asserts that a response agrees with that of the filter to an earth. */
    public static void assertAsFilter(double[] response, Earth earth, List<Geometry> survey, double tolerance) {
        double[] expected = of(new FilterForwardModel(), Settings.none(), earth, survey);
        for (int i = 0; i < expected.length; i++) {
            assertThat(response[i] / expected[i])
                    .as("%s over %s", survey.get(i), earth)
                    .isCloseTo(1, within(tolerance));
        }
    }

    /** Returns a pole-pole reading, in metres. */
    public static Geometry poles(double offset, double sourceDepth, double receiverDepth) {
        return Geometry.of(new Electrode(0, 0, sourceDepth), null, new Electrode(offset, 0, receiverDepth), null);
    }
}
