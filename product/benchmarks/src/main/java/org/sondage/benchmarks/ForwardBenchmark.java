package org.sondage.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.earth.Profile;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;
import org.sondage.forward.filter.internal.FilterForwardModel;

/** The filter on 30 Schlumberger spacings, AB/2 from 1 to 1000 m with MN = AB/10. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class ForwardBenchmark {
    private static final int SPACINGS = 30;

    private final double[] resistivities = {100, 20, 300, 10, 1000};
    private final double[] thicknesses = {2, 8, 20, 70};
    private final Earth fiveLayers = Earth.of(resistivities, thicknesses);
    private final Earth steep = Earth.of(new double[] {10_000, 20, 300, 1, 1000}, thicknesses);
    private final Earth constant = Earth.of(new double[] {50, 20, 300}, new double[] {5, 20});
    private final Earth oneGraded = constant.withLayer(1, Layer.of(20, 20).withProfile(Profile.binomial(0.2, 0.45)));
    private final Earth allGraded = Earth.of(
            Layer.of(50, 5).withProfile(Profile.linear(0.3)),
            Layer.of(20, 20).withProfile(Profile.exponential(-0.1)),
            Layer.halfSpace(300).withProfile(Profile.binomial(0.2, 0.45)));
    private final ForwardModel filter = new FilterForwardModel();
    private final List<Geometry> equalSurvey = survey(1);
    private final Simulation simulation = filter.prepare(survey(1), Settings.none());
    private final TextbookFilter textbook = new TextbookFilter(survey(1));
    private final double[] response = new double[SPACINGS];
    private final double[][] jacobian = new double[9][SPACINGS];
    private double stretch = 1;

    private static List<Geometry> survey(double shortest) {
        return IntStream.range(0, SPACINGS)
                .mapToDouble(i -> shortest * Math.pow(1000, i / (SPACINGS - 1.0)))
                .mapToObj(halfAb -> Geometry.symmetric(halfAb, halfAb / 10))
                .toList();
    }

    private double[] respond(Earth earth) {
        simulation.respond(earth, response);
        return response;
    }

    @Benchmark
    public double[] curve() {
        return respond(fiveLayers);
    }

    @Benchmark
    public double[] steepCurve() {
        return respond(steep);
    }

    @Benchmark
    public double[][] jacobian() {
        simulation.differentiate(5, resistivities, thicknesses, response, jacobian);
        return jacobian;
    }

    /** From the electrodes' places to the first curve, for a survey that was never seen. */
    @Benchmark
    public double[] newGeometry() {
        stretch += 1e-9;
        filter.prepare(survey(stretch), Settings.none()).respond(fiveLayers, response);
        return response;
    }

    @Benchmark
    public Simulation knownGeometry() {
        return filter.prepare(equalSurvey, Settings.none());
    }

    @Benchmark
    public double[] threeConstantLayers() {
        return respond(constant);
    }

    @Benchmark
    public double[] oneGradedLayer() {
        return respond(oneGraded);
    }

    @Benchmark
    public double[] threeGradedLayers() {
        return respond(allGraded);
    }

    @Benchmark
    public double[] textbookCurve() {
        textbook.respond(resistivities, thicknesses, response);
        return response;
    }
}
