package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sondage.inversion.layered.internal.Synthetic.AQUIFER;
import static org.sondage.inversion.layered.internal.Synthetic.assertClose;
import static org.sondage.inversion.layered.internal.Synthetic.invert;
import static org.sondage.inversion.layered.internal.Synthetic.layers;
import static org.sondage.inversion.layered.internal.Synthetic.request;
import static org.sondage.inversion.layered.internal.Synthetic.response;
import static org.sondage.inversion.layered.internal.Synthetic.survey;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Interval;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.earth.Profile;
import org.sondage.api.earth.Quantity;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;

class ConstraintsTest {
    private static final Parameter RHO2 = Parameter.resistivity(1);
    private static final Parameter H2 = Parameter.thickness(1);

    private static Solution constrained(Earth truth, double noise, Constraints constraints) {
        return invert(request(truth, noise, 1).withConstraints(constraints));
    }

    @Test
    void aFixedResistivityResolvesTheThicknessOfAThinConductor() {
        Earth thin = Earth.of(new double[] {100, 3, 200}, new double[] {15, 1.5});

        Solution solution = constrained(thin, 0.02, Constraints.none().withFixed(RHO2, 3));

        assertClose(solution.earth(), thin, 10);
        assertThat(solution.earth().layer(1).isFixed(Quantity.RESISTIVITY)).isTrue();
        assertThat(solution.equivalence().orElseThrow().range(RHO2)).isEqualTo(new Interval(3, 3));
    }

    @Test
    void aNamedParameterRaisesTheCountToHoldIt() {
        Solution solution = constrained(
                Earth.of(Layer.halfSpace(50)), 0.03, Constraints.none().withFixed(H2, 7));

        assertThat(solution.earth().thicknesses()).hasSize(2).endsWith(7);
        assertThat(solution.notes().get(0)).contains("fixed or bounded parameters need 3 layers");
    }

    @Test
    void aBoundHoldsForEveryEquivalentModelAndIsNamedWhenItBinds() {
        Interval allowed = new Interval(28, 60);

        Solution solution = constrained(AQUIFER, 0.01, layers(3).withBounds(RHO2, allowed));

        assertThat(solution.earth().value(RHO2)).isCloseTo(28, within(1e-9));
        assertThat(solution.equivalence().orElseThrow().models())
                .allMatch(model -> allowed.contains(model.value(RHO2)));
        assertThat(solution.warnings()).contains("rho2 rests on its lower bound, 28 ohm·m; the data ask for less");
    }

    @Test
    void whatTheDataCannotSeeStaysAsTheStartHasIt() {
        Earth start = Earth.of(new double[] {150, 30, 100, 5}, new double[] {3, 20, 20_000});

        Earth found =
                constrained(AQUIFER, 0.01, Constraints.none().withStart(start)).earth();

        assertThat(found.resistivities()[3]).isCloseTo(5, withinPercentage(5));
        assertThat(found.value(RHO2)).isCloseTo(25, withinPercentage(5));
    }

    @Test
    void aHopelessStartStillGivesTheModel() {
        Earth start = Earth.of(new double[] {1, 5000, 1}, new double[] {300, 0.5});

        assertClose(
                constrained(AQUIFER, 0.003, Constraints.none().withStart(start)).earth(), AQUIFER, 2);
    }

    @Test
    void aStartWithNothingFreeComesBackAsItIs() {
        Earth known = Earth.of(Layer.halfSpace(40).withFixed(Quantity.RESISTIVITY, true));

        assertThat(constrained(AQUIFER, 0.03, Constraints.none().withStart(known))
                        .earth())
                .isEqualTo(known);
    }

    @Test
    void recoversAGradedLayer() {
        Layer top = Layer.of(50, 5);
        Layer graded = Layer.of(20, 20).withProfile(Profile.binomial(0.2, -1)).withFixed(Quantity.POWER, true);
        Earth truth = Earth.of(top, graded, Layer.halfSpace(300));
        Earth start =
                truth.with(new Parameter(Quantity.RATE, 1), 0.05).with(RHO2, 35).with(H2, 12);
        Settings quick = Settings.none().with("ranges", "false");

        Solution solution = invert(request(truth, 0, 1)
                .withConstraints(Constraints.none().withStart(start))
                .withSettings(quick));

        assertClose(solution.earth(), truth, 0.5);
    }

    @Test
    void findsLayersFromABoreholeWithNoStart() {
        Earth truth = Earth.of(Layer.of(80, 13), Layer.halfSpace(15));
        List<Geometry> hole = IntStream.range(0, 10)
                .mapToObj(i -> Geometry.of(new Electrode(0, 0, 10), null, new Electrode(8, 0, 4 * i), null))
                .toList();

        Solution solution = invert(request(hole, response(truth, hole))
                .withSettings(Settings.none().with("max-layers", "3")));

        assertClose(solution.earth(), truth, 0.1);
    }

    @Test
    void refusesMoreUnknownsThanReadingsUnlessSomeAreFixed() {
        List<Geometry> four = survey("wenner", 4);
        InversionRequest request = request(four, response(AQUIFER, four));

        assertThatThrownBy(() -> invert(request.withConstraints(layers(3))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("3 layers has 5 and the sounding only 4");
        assertThat(invert(request.withConstraints(layers(3).withFixed(RHO2, 25)))
                        .warnings())
                .anyMatch(warning -> warning.contains("hardly more readings than unknowns"));
    }

    @Test
    void refusesARateWithNoGradedStart() {
        assertThatThrownBy(() -> constrained(AQUIFER, 0, Constraints.none().withFixed(Parameter.parse("rate2"), 0.1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rate2 belongs to a graded layer");
    }
}
