package org.sondage.inversion.smooth.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.ErrorFindings;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Term;
import org.sondage.inversion.smooth.internal.PenalisedFit.Trial;

/** Occam's inversion (Constable, Parker and Constable 1987): the smoothest of the models that reach a target chi². */
@Component
public final class SmoothInversion implements Inversion {
    static final Setting<Double> TARGET =
            Setting.number("target", "the chi² to reach").withRange(1e-6, 1e6).withDefault(1.0);
    static final Setting<Boolean> BLOCKY = Setting.flag(
            "blocky", "charge the size of each step in resistivity, not its square, which allows sharp interfaces");
    static final Setting<Boolean> ROBUST = Setting.flag(
                    "robust", "find readings that stray from the others' curve, name them and set them aside")
            .withDefault(true);
    static final Setting<Boolean> STATED_ERRORS = Setting.flag(
            "stated-errors", "weigh the readings by their stated errors alone, and not by the errors that they show");
    static final Setting<Double> STEEPNESS = Setting.number(
                    "steepness",
                    "slope of log resistivity against log depth beyond which roughness grows only linearly; 1000 gives pure squares")
            .withRange(0.1, 1000)
            .withDefault(1.0);
    static final Setting<Integer> CELLS = Setting.integer("cells", "thin layers, the half-space included")
            .withRange(3, 200)
            .withDefault(30);
    static final Setting<Double> MIN_DEPTH = Setting.number(
                    "min-depth", "bottom of the first cell; by default a third of the shortest spacing")
            .withUnit("m")
            .withRange(1e-4, 1e6);
    static final Setting<Double> MAX_DEPTH = Setting.number(
                    "max-depth", "top of the half-space; by default half the longest spacing")
            .withUnit("m")
            .withRange(1e-4, 1e6);

    /**
     * The least μ for each unit of misfit. As a prior, it expects neighbouring cells to differ by a factor of
     * exp(1/√μ); a lower one would only buy wild models.
     */
    private static final double LEAST_MULTIPLIER = 0.03;

    /** Where the target is out of reach, the misfit may exceed the least found by this factor, as that one fits noise. */
    private static final double ALLOWANCE = 1.15;

    /** The steepness that no model reaches, so that roughness is the paper's sum of squares. */
    private static final double PURE_SQUARES = 1000;

    @Override
    public String id() {
        return "smooth";
    }

    @Override
    public String summary() {
        return "The smoothest many-layer model that fits (Occam's inversion)";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TARGET, BLOCKY, ROBUST, STATED_ERRORS, STEEPNESS, CELLS, MIN_DEPTH, MAX_DEPTH);
    }

    @Override
    public Settings published() {
        return Settings.none().with(STEEPNESS, PURE_SQUARES).with(STATED_ERRORS, true);
    }

    @Override
    public Optional<String> limitation(InversionRequest request) {
        return refusal(request).map(Finding::message);
    }

    @Override
    public Optional<Finding> refusal(InversionRequest request) {
        return request.survey().isEmpty()
                ? Optional.of(Finding.error("no-readings", "it needs at least one reading"))
                : Optional.empty();
    }

    @Override
    public Solution invert(InversionRequest request) {
        Settings settings = request.settings();
        double[] thicknesses = thicknesses(request);
        ErrorModel errors = errors(request);
        List<Integer> strays = errors.grossReadings();

        double target = settings.get(TARGET);
        PenalisedFit fit = new PenalisedFit(request, thicknesses, errors, roughness(settings, thicknesses));
        TradeOff path = new TradeOff(
                fit,
                trial -> fit.chiSquared(trial) <= target || trial.multiplier < LEAST_MULTIPLIER * fit.misfit(trial));
        double least = fit.chiSquared(path.roughest());
        Trial chosen = least <= target
                ? path.smoothestWithin(fit::chiSquared, target)
                : path.smoothestWithin(fit::misfit, ALLOWANCE * fit.misfit(path.roughest()));

        Solution solution = Solution.of(fit.earth(chosen))
                .withIterations(fit.iterations())
                .withSegmentFactors(
                        settings.get(STATED_ERRORS) ? List.of() : request.segmentFactors(errors, chosen.residuals));
        String among = strays.isEmpty() ? "" : " on the readings kept";
        Finding verdict;
        if (least <= target) {
            verdict = Finding.note(
                    "target-reached",
                    "this is the " + (settings.get(BLOCKY) ? "model of least variation" : "smoothest model")
                            + " with chi² within " + Numbers.text(target) + among + "; the true earth may be sharper");
        } else {
            // Field readings seldom reach a target that is set for errors of 3 %, and the verdict says how bad that is.
            verdict = Finding.note(
                            "target-out-of-reach",
                            "the target chi² of " + Numbers.text(target) + " is out of reach" + among
                                    + ": a very rough model gets to " + Numbers.text(least, 3)
                                    + ", and this is the smoothest that fits nearly as well")
                    .withValue("leastChiSquared", least);
            if (!settings.get(ROBUST)) {
                verdict = verdict.withRemedy(Remedy.ofProvider("if a reading may be bad", id(), ROBUST.key())
                        .withValue("true"));
            }
        }
        solution = solution.withFinding(verdict.withValue("target", target));
        solution = ErrorFindings.setAside(request, errors, chosen.residuals)
                .map(solution::withFinding)
                .orElse(solution);
        if (settings.get(BLOCKY)) {
            return solution.withVariant("blocky");
        }
        return settings.get(STEEPNESS) < PURE_SQUARES ? solution.withVariant("steep slopes eased") : solution;
    }

    /** Pure squares ring on both sides of a strong contrast, so steep slopes are charged less. */
    private static Norm roughness(Settings settings, double[] thicknesses) {
        double logDepthStep = Math.log1p(thicknesses[1] / thicknesses[0]);
        return settings.get(BLOCKY) ? Norm.BLOCKY : new Norm(settings.get(STEEPNESS) * logDepthStep, 1);
    }

    /** Returns the thicknesses in metres of cells whose interfaces are even in log depth. */
    private static double[] thicknesses(InversionRequest request) {
        double shallow = Double.POSITIVE_INFINITY;
        double deep = 0;
        for (Geometry geometry : request.survey()) {
            shallow = Math.min(shallow, geometry.spacing() / 3);
            for (Term term : geometry.terms()) {
                deep = Math.max(deep, geometry.spacing() / 2 + Math.max(term.sourceDepth(), term.receiverDepth()));
            }
        }
        double top = request.settings().find(MIN_DEPTH).orElse(Math.min(shallow, deep / 10));
        double bottom = request.settings().find(MAX_DEPTH).orElse(deep);
        if (bottom <= top) {
            throw InputException.of(Finding.error(
                            "settings-conflict",
                            "max-depth (" + Numbers.text(bottom) + " m) must lie below min-depth (" + Numbers.text(top)
                                    + " m)")
                    .withValue("least", top));
        }
        double[] thicknesses = new double[request.settings().get(CELLS) - 1];
        double ratio = Math.pow(bottom / top, 1.0 / (thicknesses.length - 1));
        Arrays.setAll(thicknesses, i -> i == 0 ? top : top * Math.pow(ratio, i - 1) * (ratio - 1));
        return thicknesses;
    }

    /** The stated errors are the least that count, since the target is reckoned in them. */
    private static ErrorModel errors(InversionRequest request) {
        if (request.settings().get(STATED_ERRORS)) {
            double[] stated = request.relativeErrors();
            List<Reading> readings = request.sounding().readings();
            Sounding levelled = request.sounding()
                    .withReadings(IntStream.range(0, stated.length)
                            .mapToObj(i -> readings.get(i).withRelativeError(stated[i]))
                            .toList());
            return ErrorModel.of(levelled, stated[0]).independent().withoutTails();
        }
        ErrorModel learned = request.settings().get(ROBUST)
                ? request.errorModel()
                : request.errorModel().withoutTails();
        return learned.times(Math.max(1, 1 / learned.scale()));
    }
}
