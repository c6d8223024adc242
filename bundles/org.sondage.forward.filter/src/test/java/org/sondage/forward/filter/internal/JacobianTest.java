package org.sondage.forward.filter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sondage.forward.filter.internal.Cases.FILTER;
import static org.sondage.forward.filter.internal.Cases.assertAgree;
import static org.sondage.forward.filter.internal.Cases.respond;
import static org.sondage.forward.filter.internal.Cases.surfaceSurvey;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

class JacobianTest {
    private static final List<Geometry> SURVEY = surfaceSurvey(0.5, 7, 90, 1200);

    @Property(tries = 40, seed = "6")
    void agreesWithDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Earth earth = Cases.uniformLayers(random, random.nextBoolean() ? 50 : 1e4);
        List<Parameter> parameters = new ArrayList<>(earth.parameters());
        Collections.shuffle(parameters, random);
        double[] response = new double[SURVEY.size()];
        double[][] actual = new double[parameters.size()][SURVEY.size()];
        FILTER.prepare(SURVEY, Settings.none()).differentiate(earth, parameters, response, actual);
        assertAgree(response, respond(earth, SURVEY), 1e-9);

        Simulation byDifferences = FilterForwardModel.general(SURVEY);
        double[][] expected = new double[parameters.size()][SURVEY.size()];
        byDifferences.differentiate(earth, parameters, response, expected);
        for (int p = 0; p < actual.length; p++) {
            for (int i = 0; i < response.length; i++) {
                assertThat(actual[p][i])
                        .as("%s", parameters.get(p))
                        .isCloseTo(expected[p][i], within(2e-5 * response[i]));
            }
        }
    }

    @Test
    void resistivityDerivativesOfThousandsOfLayersSumToTheResponse() {
        int count = 3000;
        double[] resistivities = new Random(7).doubles(count, 10, 200).toArray();
        double[] thicknesses = new Random(8).doubles(count - 1, 0.01, 0.3).toArray();
        double[] response = new double[SURVEY.size()];
        double[][] jacobian = new double[2 * count - 1][SURVEY.size()];
        FILTER.prepare(SURVEY, Settings.none()).differentiate(count, resistivities, thicknesses, response, jacobian);
        double[] sums = new double[response.length];
        Arrays.setAll(
                sums,
                i -> Arrays.stream(jacobian, 0, count)
                        .mapToDouble(row -> row[i])
                        .sum());
        assertAgree(sums, response, 1e-9);
    }

    @Test
    void uniformLayersAllocateNothing() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Earth earth = Earth.of(new double[] {100, 10, 300}, new double[] {3, 20});
        List<Parameter> parameters = earth.parameters();
        Simulation simulation = FILTER.prepare(SURVEY, Settings.none());
        double[] response = new double[SURVEY.size()];
        double[][] jacobian = new double[parameters.size()][SURVEY.size()];
        simulation.differentiate(earth, parameters, response, jacobian);
        int calls = 1000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < calls; call++) {
            simulation.respond(earth, response);
            simulation.differentiate(earth, parameters, response, jacobian);
        }
        // The smallest object takes 16 bytes; the virtual machine may allocate a little of its own.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * calls);
    }
}
