package org.sondage.inversion.bayes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Curve;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.Synthetic;

class BayesInversionTest {
    private static final ForwardModel FILTER = new FilterForwardModel();

    /** Soil, a conductive layer, and bedrock at 20 m. */
    private static final Earth TRUTH = Earth.of(new double[] {150, 30, 600}, new double[] {3, 17});

    private static final InversionRequest REQUEST =
            Synthetic.request(FILTER, TRUTH, Synthetic.schlumberger(20), 0.03, 5);
    private static final Settings QUICK = Settings.none().with("steps", "4000").with("temperatures", "3");

    private static Solution invert(InversionRequest request, Settings settings) {
        return new BayesInversion().invert(request.withSettings(settings));
    }

    private static double at(Curve curve, double depth) {
        return curve.y()[
                IntStream.range(0, curve.x().length)
                        .filter(i -> curve.x()[i] >= depth)
                        .findFirst()
                        .orElseThrow()];
    }

    @Test
    void findsTheEarthAndAnswersQuestionsAboutIt() {
        Solution solution = invert(
                REQUEST,
                QUICK.with("range-low", "15")
                        .with("range-high", "60")
                        .with("first-above", "100")
                        .with("first-below", "0.001")
                        .with("search-from", "6"));
        assertThat(Synthetic.fit(REQUEST, solution.earth()).chiSquared())
                .isLessThan(1.1 * Synthetic.fit(REQUEST, TRUTH).chiSquared());
        assertThat(solution.earth().errorAgainst(TRUTH, new Interval(1, 100))).isLessThan(0.25);

        Posterior posterior = solution.posterior().orElseThrow();
        assertThat(posterior.samples()).hasSize(2000);
        double[] depths = posterior.depths();
        double[] low = posterior.percentile(5);
        double[] high = posterior.percentile(95);
        assertThat(IntStream.range(0, depths.length)
                        .filter(i -> new Interval(low[i], high[i]).contains(TRUTH.resistivityAt(depths[i]))))
                .hasSizeGreaterThan(depths.length * 3 / 4);

        Curve within = solution.curves().get(0);
        assertThat(at(within, 1)).isLessThan(0.05);
        assertThat(at(within, 8)).isGreaterThan(0.8);
        Curve bedrock = solution.curves().get(1);
        assertThat(bedrock.y()).isSorted();
        assertThat(at(bedrock, 7)).isLessThan(0.2);
        assertThat(at(bedrock, 40)).isGreaterThan(0.9);
        assertThat(String.join("\n", solution.notes()))
                .contains(
                        "15 to 60 ohm·m is more likely than not from",
                        "there is a layer of over 100 ohm·m from 6 m down",
                        "no sampled earth has a layer of under 0.001");
    }

    @Test
    void findsThatTheErrorIsUnderstated() {
        InversionRequest noisy = Synthetic.request(FILTER, TRUTH, Synthetic.schlumberger(40), 0.15, 5);
        Solution solution = invert(noisy, QUICK.with("steps", "2000"));
        assertThat(solution.findings())
                .filteredOn(finding -> finding.code().equals("error-sizes"))
                .singleElement()
                .satisfies(sizes -> assertThat(sizes.values().get("noiseScale")).isBetween(3.5, 6.5));
    }

    @Test
    void warnsOfChainsThatAreTooShort() {
        assertThat(invert(REQUEST, QUICK.with("steps", "200")).warnings())
                .anyMatch(warning -> warning.contains("not converged"));
    }

    @Test
    void theChosenSettingsRepeatTheRun() {
        Settings brief = QUICK.with("steps", "200");
        Solution first = invert(REQUEST, brief);
        assertThat(first.chosen().keys()).containsExactly("min-depth", "max-depth", "resistivity");
        assertThat(invert(REQUEST, brief.orElse(first.chosen())).earth()).isEqualTo(first.earth());
    }

    @Test
    void aBoreholeNarrowsTheBand() {
        Constraints borehole =
                Constraints.none().withFixed(Parameter.thickness(0), 3).withFixed(Parameter.thickness(1), 17);
        ToDoubleFunction<InversionRequest> width = request -> {
            Posterior posterior = Posterior.of(
                    invert(request, QUICK).posterior().orElseThrow().samples(), new double[] {15});
            return Math.log(posterior.percentile(95)[0] / posterior.percentile(5)[0]);
        };
        assertThat(width.applyAsDouble(REQUEST.withConstraints(borehole))).isLessThan(width.applyAsDouble(REQUEST) / 3);
    }

    @Test
    void takesReadingsBetweenBoreholes() {
        List<Geometry> survey = IntStream.range(0, 8)
                .mapToObj(i -> Geometry.of(new Electrode(0, 0, 10), null, new Electrode(10, 0, 4 * i), null))
                .toList();
        InversionRequest request =
                Synthetic.request(FILTER, Earth.of(Layer.of(100, 15), Layer.halfSpace(20)), survey, 0, 1);
        Solution solution =
                invert(request, QUICK.with("steps", "1000").with("chains", "2").with("max-layers", "4"));
        assertThat(Synthetic.fit(request, solution.earth()).chiSquared()).isLessThan(1);
        assertThat(solution.earth().resistivityAt(25)).isCloseTo(20, withinPercentage(25));
    }

    @Test
    void stopsWhenCancelled() {
        AtomicInteger looks = new AtomicInteger();
        Progress cancelling = new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean cancelled() {
                return looks.incrementAndGet() > 5;
            }
        };
        assertThatThrownBy(() -> invert(
                        REQUEST.withThreads(2).withProgress(cancelling),
                        Settings.none().with("steps", "1e8")))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "min-layers;5;max-layers;3;max-layers (3) must be at least 5",
                "min-depth;50;max-depth;20;max-depth (20 m) must lie below min-depth (50 m)",
                "range-low;50;range-high;20;range-low (50 ohm·m) must be less than range-high (20 ohm·m)"
            })
    void refusesSettingsThatContradictEachOther(
            String key, String value, String otherKey, String otherValue, String message) {
        assertThatThrownBy(() -> invert(REQUEST, QUICK.with(key, value).with(otherKey, otherValue)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
