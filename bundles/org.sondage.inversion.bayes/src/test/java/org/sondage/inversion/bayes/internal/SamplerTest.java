package org.sondage.inversion.bayes.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.sondage.api.Interval;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.forward.filter.internal.FilterForwardModel;
import org.sondage.testkit.Synthetic;

/** The sampler against distributions that are known by another route. */
class SamplerTest {
    private static final Settings PRIOR = Settings.none()
            .with("resistivity", "50")
            .with("spread", "0.5")
            .with("min-depth", "1")
            .with("max-depth", "100");
    private static final RealDistribution LOG_RESISTIVITY = new NormalDistribution(Math.log(50), 0.5 * Math.log(10));

    /** Faint enough that one layer and two are both plausible. */
    private static final InversionRequest FAINT = withScatterAlone(Synthetic.request(
                    new FilterForwardModel(),
                    Earth.of(Layer.of(50, 8), Layer.halfSpace(60)),
                    Synthetic.schlumberger(8),
                    0.08,
                    1)
            .withAssumedError(0.1));

    private static InversionRequest withScatterAlone(InversionRequest request) {
        return request.withErrorModel(request.errorModel().independent().withoutTails());
    }

    private static List<Earth> sample(InversionRequest request) {
        return Sampler.sample(request, new Prior(request), new SplittableRandom(1)).stream()
                .flatMap(List::stream)
                .map(TemperedChain.Draw::earth)
                .toList();
    }

    private static List<Earth> samplePrior(Constraints known) {
        return sample(FAINT.withConstraints(known)
                .withSettings(PRIOR.with("prior-only", "true")
                        .with("max-layers", "6")
                        .with("temperatures", "1")
                        .with("steps", "200000")));
    }

    /** 2000 independent draws stray further than 0.044 once in a thousand times. */
    private static void assertFollows(DoubleStream values, RealDistribution distribution) {
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(distribution, values.toArray()))
                .isLessThan(0.044);
    }

    private static double share(List<Earth> samples, Predicate<Earth> test) {
        return samples.stream().filter(test).count() / (double) samples.size();
    }

    private static DoubleStream logDepths(List<Earth> samples, int firstLayer) {
        return samples.stream()
                .flatMapToDouble(earth ->
                        IntStream.range(firstLayer, earth.layerCount()).mapToDouble(i -> Math.log(earth.top(i))));
    }

    @Test
    void returnsThePriorWhenTheLikelihoodIsOff() {
        List<Earth> samples = samplePrior(Constraints.none());
        IntStream.rangeClosed(1, 6)
                .forEach(count -> assertThat(share(samples, earth -> earth.layerCount() == count))
                        .isCloseTo(1 / 6.0, within(0.03)));
        for (double depth : new double[] {0, 10, 1000}) {
            assertFollows(samples.stream().mapToDouble(earth -> Math.log(earth.resistivityAt(depth))), LOG_RESISTIVITY);
        }
        assertFollows(logDepths(samples, 1), new UniformRealDistribution(0, Math.log(100)));
    }

    @Test
    void returnsThePriorBelowKnownLayers() {
        List<Earth> samples = samplePrior(Constraints.none()
                .withFixed(Parameter.thickness(0), 4)
                .withFixed(Parameter.resistivity(1), 35)
                .withBounds(Parameter.thickness(1), new Interval(2, 20)));
        assertThat(samples)
                .allMatch(earth -> earth.top(1) == 4 && earth.layer(1).resistivity() == 35);
        IntStream.rangeClosed(3, 6)
                .forEach(count -> assertThat(share(samples, earth -> earth.layerCount() == count))
                        .isCloseTo(0.25, within(0.035)));
        assertFollows(
                samples.stream().mapToDouble(earth -> Math.log(earth.layer(1).thickness())),
                new UniformRealDistribution(Math.log(2), Math.log(20)));
        assertFollows(samples.stream().mapToDouble(earth -> Math.log(earth.resistivityAt(50))), LOG_RESISTIVITY);
    }

    /** The posterior of one or two layers, noise scale included, by the midpoint rule on the prior's quantiles. */
    @Test
    void agreesWithQuadratureOverOneOrTwoLayers() {
        int nodes = 150;
        double[] levels = IntStream.range(0, nodes)
                .mapToDouble(i -> Math.exp(LOG_RESISTIVITY.inverseCumulativeProbability((i + 0.5) / nodes)))
                .toArray();
        Simulation simulation = FAINT.simulation();
        double oneLayer = Arrays.stream(levels)
                .map(level -> evidence(simulation, Earth.of(Layer.halfSpace(level))))
                .average()
                .orElseThrow();
        double shallow = 0;
        double deep = 0;
        for (int i = 0; i < 10; i++) {
            double thickness = Math.pow(100, (i + 0.5) / 10);
            double sum = 0;
            for (int upper = 1; upper < nodes; upper += 3) {
                for (int lower = 1; lower < nodes; lower += 3) {
                    sum += evidence(
                                    simulation,
                                    Earth.of(Layer.of(levels[upper], thickness), Layer.halfSpace(levels[lower])))
                            * 9
                            / (nodes * nodes * 10);
                }
            }
            shallow += thickness < 10 ? sum : 0;
            deep += thickness < 10 ? 0 : sum;
        }
        double total = oneLayer + shallow + deep;

        List<Earth> samples = sample(FAINT.withSettings(
                PRIOR.with("max-layers", "2").with("steps", "30000").with("temperatures", "2")));
        assertThat(oneLayer / total).isBetween(0.1, 0.9);
        assertThat(share(samples, earth -> earth.layerCount() == 1)).isCloseTo(oneLayer / total, within(0.04));
        assertThat(share(samples, earth -> earth.layerCount() == 2 && earth.top(1) < 10))
                .isCloseTo(shallow / total, within(0.04));
    }

    /** Integrates the normal likelihood of 8 readings over ln s, under the prior exp(−2·|ln s|). */
    private static double evidence(Simulation simulation, Earth earth) {
        double[] observed = FAINT.observed();
        double[] predicted = new double[observed.length];
        simulation.respond(earth, predicted);
        double squares = IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.pow(Math.log(predicted[i] / observed[i]) / 0.1, 2))
                .sum();
        double sum = 0;
        for (double logScale = -3; logScale < 4; logScale += 0.1) {
            double precision = Math.exp(-2 * logScale);
            sum += Math.exp(-8 * logScale - squares * precision / 2 - 2 * Math.abs(logScale));
        }
        return sum;
    }
}
