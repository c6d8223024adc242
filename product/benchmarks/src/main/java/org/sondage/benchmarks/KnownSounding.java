package org.sondage.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sondage.api.Interval;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Fit;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.json.EarthJson;
import org.sondage.json.JsonTree;

/**
 * A sounding whose earth is known.
 *
 * @param trueChiSquared the chi² of that earth, for an error of 3 %
 */
record KnownSounding(Sounding sounding, Earth truth, double trueChiSquared) {
    /** Returns the 200 soundings of the reference suite. */
    static List<KnownSounding> suite(Bench bench) {
        List<Sounding> soundings = bench.read("product/reference/suite.csv");
        List<KnownSounding> suite = new ArrayList<>();
        for (JsonNode entry : JsonTree.parse(DataSource.of(bench.file("product/reference/suite.json")))) {
            suite.add(new KnownSounding(
                    soundings.get(suite.size()), EarthJson.read(entry.get("model")), JsonTree.number(entry, "chi2")));
        }
        return suite;
    }

    /** Returns what a survey reads over an earth, with Gaussian noise of this relative size. */
    static KnownSounding of(Bench bench, Earth truth, List<Geometry> survey, double noise, Random random) {
        double[] exact = bench.engine().forward(truth, survey, null).apparentResistivities();
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < exact.length; i++) {
            readings.add(Reading.of(survey.get(i), exact[i] * Math.exp(noise * random.nextGaussian())));
        }
        Sounding sounding = Sounding.of("synthetic", "general", readings);
        return new KnownSounding(sounding, truth, Fit.of(sounding, exact, 0.03).chiSquared());
    }

    /** Returns the default recipe, with the true number of layers or with none. */
    Recipe recipe(Bench bench, boolean countGiven) {
        Constraints none = Constraints.none();
        return bench.engine()
                .defaultRecipe()
                .withConstraints(countGiven ? none.withLayerCount(truth.layerCount()) : none);
    }

    /** Returns whether a result's chi² is at most 1.5 times the true model's. */
    boolean fits(Result result) {
        return result.isOk() && result.fit().chiSquared() <= 1.5 * trueChiSquared;
    }

    /** Returns the RMS of log10(ρ/ρ_true) from 1 to 100 m. */
    double modelError(Earth earth) {
        return earth.errorAgainst(truth, new Interval(1, 100));
    }
}
