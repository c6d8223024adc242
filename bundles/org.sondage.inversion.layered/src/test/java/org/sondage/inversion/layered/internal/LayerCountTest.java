package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sondage.inversion.layered.internal.Synthetic.AQUIFER;
import static org.sondage.inversion.layered.internal.Synthetic.SCHLUMBERGER;
import static org.sondage.inversion.layered.internal.Synthetic.assertClose;
import static org.sondage.inversion.layered.internal.Synthetic.invert;
import static org.sondage.inversion.layered.internal.Synthetic.request;
import static org.sondage.inversion.layered.internal.Synthetic.response;
import static org.sondage.inversion.layered.internal.Synthetic.survey;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;

class LayerCountTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.003, 0.03, 0.1})
    void findsTheTrueCountWhateverTheNoise(double noise) {
        List<Earth> earths = List.of(
                Earth.of(Layer.halfSpace(70)),
                Earth.of(Layer.of(20, 8), Layer.halfSpace(300)),
                AQUIFER,
                Earth.of(new double[] {30, 600, 10, 400}, new double[] {2, 8, 50}));
        int right = 0;
        for (int seed = 0; seed < 20; seed++) {
            Earth truth = earths.get(seed % earths.size());
            right += invert(request(truth, noise, seed)).earth().layerCount() == truth.layerCount() ? 1 : 0;
        }
        assertThat(right).isGreaterThanOrEqualTo(noise == 0 ? 20 : 19);
    }

    @Test
    void preciseDataRevealALayerThatTheAssumedErrorWouldHide() {
        Earth faint = Earth.of(new double[] {100, 104, 100}, new double[] {4, 25});

        Solution solution = invert(request(faint, 0.001, 1));

        assertThat(solution.earth().curveType()).isEqualTo("K");
        assertThat(solution.findings())
                .filteredOn(finding -> finding.code().equals("error-sizes"))
                .singleElement()
                .matches(sizes -> sizes.values().get("noiseScale") < 0.1);
        assertThat(invert(request(faint, 0.03, 1)).earth().layerCount()).isEqualTo(1);
    }

    @Test
    void addsNoLayerToExplainRounding() {
        Earth wide = Earth.of(new double[] {1003.7, 2.3, 41}, new double[] {3, 20});
        double[] exact = response(wide, SCHLUMBERGER);
        List<DoubleUnaryOperator> roundings =
                List.of(value -> Math.round(value * 10) / 10.0, value -> Double.parseDouble(Numbers.text(value, 3)));
        for (DoubleUnaryOperator rounding : roundings) {
            assertClose(
                    invert(request(
                                    SCHLUMBERGER,
                                    Arrays.stream(exact).map(rounding).toArray()))
                            .earth(),
                    wide,
                    5);
        }
    }

    @Test
    void doesNotSplitALayerThatIsThickerThanThePriorExpects() {
        Earth deep = Earth.of(Layer.of(100, 600), Layer.halfSpace(50));

        assertClose(invert(request(deep, 0, 1)).earth(), deep, 0.1);
    }

    @Test
    void looksPastLayersThatDoNotHelpWhileTheResidualsAreNotNoise() {
        Earth beds = Earth.of(new double[] {3, 28, 400, 33, 830, 78}, new double[] {1.5, 2.8, 12.5, 13, 60});

        assertThat(invert(request(beds, 0, 1)).earth().layerCount()).isBetween(5, 6);
    }

    @Test
    void saysWhy() {
        assertThat(invert(request(AQUIFER, 0.03, 1)).notes().get(0))
                .isEqualTo(
                        "the readings support 3 layers over 2; one more would gain only what their errors can explain");
    }

    @Test
    void stopsAtTheMostLayersAllowed() {
        Solution solution =
                invert(request(AQUIFER, 0.03, 1).withSettings(Settings.none().with("max-layers", "2")));

        assertThat(solution.earth().layerCount()).isEqualTo(2);
        assertThat(solution.notes().get(0)).endsWith("(the limit is 2)");
        assertThat(solution.findings().get(0).remedies()).singleElement().hasToString("layered.max-layers");
        assertThat(solution.findings())
                .filteredOn(finding -> finding.code().equals("error-sizes"))
                .singleElement()
                .matches(sizes -> sizes.values().get("noiseScale") > 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void neverHasMoreUnknownsThanReadings(int readings) {
        List<Geometry> few = survey("wenner", 7).subList(0, readings);

        Solution solution = invert(request(few, response(AQUIFER, few)));

        assertThat(solution.earth().parameters().size()).isBetween(readings < 3 ? 1 : 3, readings);
    }
}
