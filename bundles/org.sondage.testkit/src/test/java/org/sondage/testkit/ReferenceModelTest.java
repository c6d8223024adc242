package org.sondage.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.testkit.junit.ForwardModelContractTest;

class ReferenceModelTest extends ForwardModelContractTest {
    @Override
    protected ForwardModel provider() {
        return new ReferenceModel();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 30, 500, 10_000})
    void agreesWithTheImageSeriesOfTwoLayers(double lower) {
        List<Geometry> survey = new ArrayList<>();
        for (double a = 1; a < 2000; a *= 3) {
            survey.add(Geometry.symmetric(a, 0));
            survey.add(Geometry.of(Electrode.at(0), null, Electrode.at(a), null));
            survey.add(Geometry.of(Dipole.ideal(Electrode.at(0), 0), Dipole.ideal(Electrode.at(a), 0)));
        }
        double[] response = new double[survey.size()];
        provider()
                .prepare(survey, Settings.none())
                .respond(Earth.of(Layer.of(100, 7), Layer.halfSpace(lower)), response);

        double reflection = (lower - 100) / (lower + 100);
        for (int i = 0; i < response.length; i++) {
            double sum = 1;
            for (int image = 1; image < 3000; image++) {
                double cosine = Math.cos(Math.atan2(14 * image, survey.get(i).spacing()));
                double[] shapes = {Math.pow(cosine, 3), cosine, 1.5 * Math.pow(cosine, 5) - 0.5 * Math.pow(cosine, 3)};
                sum += 2 * Math.pow(reflection, image) * shapes[i % 3];
            }
            assertThat(response[i] / (100 * sum))
                    .as("reading %d", i)
                    .isCloseTo(1, within(provider().accuracy()));
        }
    }
}
