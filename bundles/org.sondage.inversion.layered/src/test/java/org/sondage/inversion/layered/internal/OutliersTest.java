package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sondage.inversion.layered.internal.Synthetic.AQUIFER;
import static org.sondage.inversion.layered.internal.Synthetic.SCHLUMBERGER;
import static org.sondage.inversion.layered.internal.Synthetic.assertClose;
import static org.sondage.inversion.layered.internal.Synthetic.invert;
import static org.sondage.inversion.layered.internal.Synthetic.layers;
import static org.sondage.inversion.layered.internal.Synthetic.noisy;
import static org.sondage.inversion.layered.internal.Synthetic.request;
import static org.sondage.inversion.layered.internal.Synthetic.sounding;
import static org.sondage.inversion.layered.internal.Synthetic.squares;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class OutliersTest {
    private final double[] values = noisy(AQUIFER, SCHLUMBERGER, 0.02, 4);

    @ParameterizedTest
    @CsvSource({"0, 2", "6, 0.6", "13, 10", "19, 1.4", "24, 0.1"})
    void aBadReadingIsNamedAndHasNoMorePullThanAMaskedOne(int bad, double factor) {
        values[bad] *= factor;
        Sounding spoilt = sounding(SCHLUMBERGER, values);
        List<Reading> masked = new ArrayList<>(spoilt.readings());
        masked.set(bad, masked.get(bad).withMasked(true));

        Solution solution = invert(request(spoilt));

        assertClose(
                solution.earth(), invert(request(spoilt.withReadings(masked))).earth(), 0.5);
        assertThat(solution.warnings())
                .singleElement()
                .asString()
                .contains(SCHLUMBERGER.get(bad).toString())
                .endsWith(factor > 1 ? "too high" : "too low");
    }

    @Test
    void twoBadReadingsDoNotHideEachOther() {
        values[5] *= 1.8;
        values[17] /= 1.8;

        Solution solution = invert(request(SCHLUMBERGER, values));

        assertThat(solution.warnings()).singleElement().asString().startsWith("2 readings were set aside");
        assertClose(solution.earth(), AQUIFER, 8);
    }

    @Test
    void lastReadingsThatBearEachOtherOutGetALayer() {
        Earth saltBelow = Earth.of(new double[] {200, 25, 150, 2}, new double[] {4, 30, 220});

        Solution solution = invert(request(SCHLUMBERGER, noisy(saltBelow, SCHLUMBERGER, 0.02, 4)));

        assertThat(solution.warnings()).isEmpty();
        assertThat(solution.earth().curveType()).isEqualTo("HK");
    }

    @Test
    void switchedOffItIsPlainLeastSquares() {
        values[13] *= 2;
        InversionRequest request = request(SCHLUMBERGER, values).withConstraints(layers(3));

        Solution plain = invert(request.withSettings(Settings.none().with("robust", "false")));

        assertThat(plain.warnings()).noneMatch(warning -> warning.contains("set aside"));
        assertThat(squares(request, plain.earth(), 1))
                .isLessThan(0.95 * squares(request, invert(request).earth(), 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.03, 0.1})
    void gaussianNoiseLosesNoReading(double noise) {
        for (int seed = 0; seed < 10; seed++) {
            assertThat(invert(request(AQUIFER, noise, seed)).warnings())
                    .noneMatch(warning -> warning.contains("set aside"));
        }
    }
}
