package org.sondage.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.sondage.api.Finding;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Prediction;
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.forward.Simulation;
import org.sondage.api.survey.Geometry;

/** A forward model whose failures bear its own name, and not that of the inversion which called it. */
record GuardedForward(Catalog.Entry<ForwardModel> entry, Settings settings) {
    Simulation prepare(List<Geometry> survey) {
        return prepare(survey, new LongAdder());
    }

    /** Prepares a simulation that counts each response and each Jacobian asked of it. */
    Simulation prepare(List<Geometry> survey, LongAdder calls) {
        return new Guarded(entry, Guard.call(entry, () -> entry.provider().prepare(survey, settings)), calls);
    }

    Prediction predict(Earth earth, List<Geometry> survey) {
        return Guard.call(entry, () -> predict(prepare(survey), earth, survey));
    }

    private Prediction predict(Simulation simulation, Earth earth, List<Geometry> survey) {
        double[] response = new double[survey.size()];
        // A reading that the model forgets must not pass as zero.
        Arrays.fill(response, Double.NaN);
        simulation.respond(earth, response);
        for (int i = 0; i < response.length; i++) {
            if (!Double.isFinite(response[i])) {
                throw Guard.blame(entry, Guard.NONSENSE, "returned " + response[i] + " at " + survey.get(i));
            }
        }
        return Prediction.of(entry.id(), response, List.of()).withFindings(simulation.findings(earth));
    }

    /** These calls are the inner loop of every inversion, so they allocate no lambda. */
    private record Guarded(Catalog.Entry<ForwardModel> entry, Simulation inner, LongAdder calls) implements Simulation {
        @Override
        public void respond(Earth earth, double[] response) {
            calls.increment();
            try {
                inner.respond(earth, response);
            } catch (Throwable thrown) {
                throw Guard.explain(entry, thrown);
            }
        }

        @Override
        public void respond(int layerCount, double[] resistivities, double[] thicknesses, double[] response) {
            calls.increment();
            try {
                inner.respond(layerCount, resistivities, thicknesses, response);
            } catch (Throwable thrown) {
                throw Guard.explain(entry, thrown);
            }
        }

        @Override
        public void differentiate(Earth earth, List<Parameter> parameters, double[] response, double[][] jacobian) {
            calls.increment();
            try {
                inner.differentiate(earth, parameters, response, jacobian);
            } catch (Throwable thrown) {
                throw Guard.explain(entry, thrown);
            }
        }

        @Override
        public void differentiate(
                int layerCount, double[] resistivities, double[] thicknesses, double[] response, double[][] jacobian) {
            calls.increment();
            try {
                inner.differentiate(layerCount, resistivities, thicknesses, response, jacobian);
            } catch (Throwable thrown) {
                throw Guard.explain(entry, thrown);
            }
        }

        @Override
        public List<String> warnings(Earth earth) {
            return Finding.messages(findings(earth), Finding.Severity.WARNING);
        }

        @Override
        public List<Finding> findings(Earth earth) {
            return Guard.call(entry, () -> List.copyOf(inner.findings(earth)));
        }
    }
}
