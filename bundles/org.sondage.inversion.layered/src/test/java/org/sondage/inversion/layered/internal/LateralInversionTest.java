package org.sondage.inversion.layered.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sondage.inversion.layered.internal.Synthetic.AQUIFER;
import static org.sondage.inversion.layered.internal.Synthetic.assertClose;
import static org.sondage.inversion.layered.internal.Synthetic.invert;
import static org.sondage.inversion.layered.internal.Synthetic.layers;
import static org.sondage.inversion.layered.internal.Synthetic.noisy;
import static org.sondage.inversion.layered.internal.Synthetic.request;
import static org.sondage.inversion.layered.internal.Synthetic.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Station;

class LateralInversionTest {
    private static final Settings QUICK = Settings.none().with("ranges", "false");

    private static Earth aquifer(double top, double thickness) {
        return Earth.of(new double[] {200, 25, 600}, new double[] {top, thickness});
    }

    private static List<InversionRequest> line(
            int count, IntFunction<Earth> truth, IntToDoubleFunction ground, Constraints constraints) {
        return IntStream.range(0, count)
                .mapToObj(s -> request(request(truth.apply(s), 0.03, 977L * s)
                                .sounding()
                                .withStation(Station.unknown().withElevation(ground.applyAsDouble(s))))
                        .withConstraints(constraints)
                        .withSettings(QUICK))
                .toList();
    }

    private static List<Solution> together(List<InversionRequest> line, double step) {
        return new LateralInversion()
                .invert(
                        line,
                        IntStream.range(0, line.size())
                                .mapToDouble(s -> s * step)
                                .toArray());
    }

    /** Returns the RMS error of the depths of all interfaces, in metres. */
    private static double error(List<Solution> solutions, IntFunction<Earth> truth) {
        double sum = 0;
        for (int s = 0; s < solutions.size(); s++) {
            for (int layer = 1; layer <= 2; layer++) {
                sum += Math.pow(
                        solutions.get(s).earth().top(layer) - truth.apply(s).top(layer), 2);
            }
        }
        return Math.sqrt(sum / (2 * solutions.size()));
    }

    private static List<Solution> alone(List<InversionRequest> line) {
        return line.stream().map(Synthetic::invert).toList();
    }

    @Test
    void tiesCutTheErrorOverADippingAquifer() {
        IntFunction<Earth> truth = s -> aquifer(4 + 0.25 * s, 20);
        List<InversionRequest> line = line(40, truth, s -> 0, layers(3));

        assertThat(error(together(line, 25), truth)).isLessThan(0.7 * error(alone(line), truth));
    }

    @Test
    void tiesLoosenWithDistance() {
        List<InversionRequest> line = line(4, s -> AQUIFER, s -> 0, layers(3));
        List<Solution> far = together(line, 1e7);
        List<Solution> coincident = together(line, 0);

        for (int s = 0; s < line.size(); s++) {
            assertClose(far.get(s).earth(), invert(line.get(s)).earth(), 1);
        }
        IntFunction<Earth> first = s -> coincident.get(0).earth();
        assertThat(error(coincident, first))
                .isLessThan(error(far, s -> far.get(0).earth()) / 3);
    }

    @Test
    void aLevelInterfaceStaysLevelUnderHillsWhileTheSoilFollowsThem() {
        IntToDoubleFunction ground = s -> 5 * Math.sin(s);
        IntFunction<Earth> truth = s -> aquifer(3, 25 + ground.applyAsDouble(s));
        List<InversionRequest> line = line(20, truth, ground, layers(3));
        Settings byDepth = QUICK.with("interfaces", "depth");

        List<Solution> tied = together(line, 10);

        assertThat(tied.get(0).notes()).anyMatch(note -> note.startsWith("the base of layer 1 follows the ground"));
        assertThat(error(tied, truth))
                .isLessThan(0.7 * error(alone(line), truth))
                .isLessThan(error(
                        together(line.stream().map(s -> s.withSettings(byDepth)).toList(), 10), truth));
    }

    @Test
    void aFaultIsNotSmeared() {
        IntFunction<Earth> truth = s -> aquifer(4, s < 6 ? 15 : 50);

        List<Solution> tied = together(line(12, truth, s -> 0, layers(3)), 10);

        assertClose(tied.get(5).earth(), truth.apply(5), 15);
        assertClose(tied.get(6).earth(), truth.apply(6), 25);
    }

    @Test
    void aShortSoundingOfAnotherArrayTakesItsDeepLayersFromItsNeighbours() {
        List<InversionRequest> line = new ArrayList<>(line(5, s -> AQUIFER, s -> 0, Constraints.none()));
        List<Geometry> shallow = survey("wenner", 12).subList(0, 4);
        line.set(2, request(shallow, noisy(AQUIFER, shallow, 0.03, 1)));

        List<Solution> tied = together(line, 20);

        assertClose(tied.get(2).earth(), AQUIFER, 10);
        assertThat(tied.get(2).notes().get(0)).startsWith("over the line, the readings support 3 layers");
    }

    @Test
    void obeysFixedValuesAndGivesRangesThatHoldItsModel() {
        Parameter rho2 = Parameter.resistivity(1);
        List<InversionRequest> line = line(3, s -> AQUIFER, s -> 0, layers(3).withFixed(rho2, 24)).stream()
                .map(station -> station.withSettings(Settings.none()))
                .toList();

        assertThat(together(line, 20)).allSatisfy(solution -> {
            assertThat(solution.earth().value(rho2)).isEqualTo(24);
            assertThat(solution.equivalence().orElseThrow().models()).contains(solution.earth());
        });
    }

    @Test
    void aLineOfOneStationIsThatStationAlone() {
        List<InversionRequest> line = line(1, s -> AQUIFER, s -> 0, Constraints.none());

        assertClose(together(line, 0).get(0).earth(), invert(line.get(0)).earth(), 0.1);
    }

    @Test
    void refusesStationsOutOfOrder() {
        assertThatThrownBy(() -> together(line(2, s -> AQUIFER, s -> 0, layers(3)), -5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("(-5 m)");
    }

    @Test
    void aMissingElevationIsInterpolated() {
        List<InversionRequest> line = line(5, s -> AQUIFER, s -> s == 1 ? 100 : s == 3 ? 108 : Double.NaN, layers(3));

        assertThat(Topography.elevations(line, new double[] {0, 10, 20, 50, 60}))
                .containsExactly(100, 100, 102, 108, 108);
    }

    @Test
    void theGradientOfALineAgreesWithDifferencesOfItsCost() {
        List<Misfit> misfits = new ArrayList<>();
        for (int s = 0; s < 2; s++) {
            Observations data = new Observations(request(AQUIFER, 0.03, s), true);
            misfits.add(new Misfit(data, new ModelSpace(data, 3, Constraints.none())));
            misfits.get(s).weigh(data.errors.times(10));
        }
        Ties ties = new Ties(misfits.get(0).space, new Ties.Variation(0.2, 0.2), 50, 1.5, new boolean[] {true, false});
        LineMisfit line = new LineMisfit(misfits, List.of(ties));
        double[] point = {5, -1, 5, 1, 0.5, 5.2, 3.3, 10.6, 1.3, 3.5};
        double[] gradient = new double[point.length];

        line.linearise(point, line.newCurvature(), gradient);

        for (int p = 0; p < point.length; p++) {
            double[] above = point.clone();
            double[] below = point.clone();
            above[p] += 1e-4;
            below[p] -= 1e-4;
            assertThat(2 * gradient[p]).isCloseTo((line.cost(above) - line.cost(below)) / 2e-4, within(1e-4));
        }
    }
}
