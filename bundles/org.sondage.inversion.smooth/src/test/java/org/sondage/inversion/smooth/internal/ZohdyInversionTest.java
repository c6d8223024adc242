package org.sondage.inversion.smooth.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.Synthetic;

class ZohdyInversionTest {
    private static final ForwardModel FILTER = new FilterForwardModel();
    private static final Earth VALLEY = Earth.of(new double[] {100, 20, 200}, new double[] {4, 25});

    private final Inversion zohdy = new ZohdyInversion();

    @Test
    void fitsWithALayerForEachSpacingAtAShrunkenDepth() {
        List<Geometry> survey = Synthetic.schlumberger(17);
        InversionRequest request = Synthetic.request(FILTER, VALLEY, survey, 0, 1);
        Solution solution = zohdy.invert(request);
        double factor = solution.chosen().get(ZohdyInversion.DEPTH_FACTOR);
        assertThat(factor).isBetween(0.2, 0.7);
        assertThat(solution.earth().layerCount()).isEqualTo(17);
        assertThat(solution.earth().top(9)).isCloseTo(factor * survey.get(8).spacing(), within(1e-9));
        assertThat(Synthetic.fit(request, solution.earth()).rmsPercent()).isLessThan(2.1);
        assertThat(solution.earth().errorAgainst(VALLEY, new Interval(1, 100))).isLessThan(0.25);
    }

    @Test
    void repeatedSpacingsShareALayer() {
        List<Geometry> survey = new ArrayList<>(Synthetic.schlumberger(17));
        survey.add(Geometry.symmetric(survey.get(8).spacing(), 0.5));
        assertThat(zohdy.invert(Synthetic.request(FILTER, VALLEY, survey, 0.02, 1))
                        .earth()
                        .layerCount())
                .isEqualTo(17);
    }

    @Test
    void startsFromTheApparentResistivitiesAndSaysWhyItStopped() {
        InversionRequest request = Synthetic.request(FILTER, VALLEY, Synthetic.schlumberger(17), 0, 1);
        Solution solution = zohdy.invert(request.withSettings(Settings.none().with("iterations", "0")));
        assertThat(solution.earth().resistivities()).containsExactly(request.observed(), within(1e-9));
        assertThat(solution.notes()).singleElement().asString().contains("iterations ran out");
    }

    @Test
    void fitsADipoleDipoleSounding() {
        List<Geometry> survey = Synthetic.schlumberger(17).stream()
                .map(Geometry::spacing)
                .map(r -> Geometry.of(Electrode.at(0), Electrode.at(-r / 4), Electrode.at(r), Electrode.at(1.25 * r)))
                .toList();
        InversionRequest request = Synthetic.request(FILTER, VALLEY, survey, 0, 1);
        assertThat(Synthetic.fit(request, zohdy.invert(request).earth()).rmsPercent())
                .isLessThan(3);
    }

    @Test
    void takesBuriedReadingsWithAWarning() {
        List<Geometry> survey = IntStream.range(1, 15)
                .mapToObj(i -> Geometry.of(new Electrode(0, 0, 3 * i), null, new Electrode(2, 0, 3 * i), null))
                .toList();
        Solution solution = zohdy.invert(Synthetic.request(FILTER, VALLEY, survey, 0, 1));
        assertThat(solution.earth().resistivityAt(15)).isCloseTo(20, withinPercentage(20));
        assertThat(solution.warnings()).singleElement().asString().contains("buried");
    }
}
