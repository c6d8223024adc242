package org.sondage.inversion.bayes.internal;

import java.util.List;
import org.sondage.api.Remedy;
import org.sondage.api.Setting;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.survey.Geometry;

/** The settings of {@code bayes}: the prior, the effort, and the questions to answer. */
final class BayesSettings {
    static final Setting<Integer> MIN_LAYERS = Setting.integer(
                    "min-layers", "prior: fewest layers, the half-space included")
            .withRange(1, 60)
            .withDefault(1);
    static final Setting<Integer> MAX_LAYERS = Setting.integer(
                    "max-layers", "prior: most layers; by default 11 more than the fewest")
            .withRange(1, 60);
    static final Setting<Double> MIN_DEPTH =
            depth("min-depth", "prior: shallowest interface; by default half the shortest spacing");
    static final Setting<Double> MAX_DEPTH =
            depth("max-depth", "prior: deepest interface; by default twice the longest spacing");
    static final Setting<Double> RESISTIVITY =
            resistivity("resistivity", "prior: median resistivity; by default the geometric mean of the readings");
    static final Setting<Double> SPREAD = Setting.number("spread", "prior: standard deviation of log10 resistivity")
            .withUnit("decades")
            .withRange(0.01, 4)
            .withDefault(1.0);
    static final Setting<Integer> ERROR_WEIGHT = Setting.integer(
                    "error-weight", "prior: how many readings the stated error is worth; 10000 takes it as exact")
            .withRange(1, 10_000)
            .withDefault(4);
    static final Setting<Boolean> PRIOR_ONLY = Setting.flag("prior-only", "ignore the readings and sample the prior");

    static final Setting<Integer> CHAINS = Setting.integer(
                    "chains", "independent chains, each of which can use a thread")
            .withRange(2, 256)
            .withDefault(4);
    static final Setting<Integer> TEMPERATURES = Setting.integer("temperatures", "tempered copies of each chain")
            .withRange(1, 32)
            .withDefault(4);
    static final Setting<Integer> STEPS = Setting.integer(
                    "steps",
                    "steps of each copy, the first quarter being warm-up; by default 100000, or 10000 with buried electrodes")
            .withRange(200, 100_000_000);

    static final Setting<Double> RANGE_LOW = resistivity(
            "range-low",
            "question: at each depth, how likely is a resistivity of at least this (and at most range-high)?");
    static final Setting<Double> RANGE_HIGH = resistivity(
            "range-high",
            "question: at each depth, how likely is a resistivity of at most this (and at least range-low)?");
    static final Setting<Double> FIRST_ABOVE = resistivity(
            "first-above", "question: how deep is the first layer more resistive than this, such as bedrock?");
    static final Setting<Double> FIRST_BELOW = resistivity(
            "first-below", "question: how deep is the first layer less resistive than this, such as saline water?");
    static final Setting<Double> SEARCH_FROM = Setting.number(
                    "search-from", "first-above and first-below pass over the ground above this depth")
            .withUnit("m")
            .withRange(0, 1e6)
            .withDefault(0.0);

    static final List<Setting<?>> ALL = List.of(
            RANGE_LOW,
            RANGE_HIGH,
            FIRST_ABOVE,
            FIRST_BELOW,
            SEARCH_FROM,
            MIN_LAYERS,
            MAX_LAYERS,
            MIN_DEPTH,
            MAX_DEPTH,
            RESISTIVITY,
            SPREAD,
            ERROR_WEIGHT,
            PRIOR_ONLY,
            CHAINS,
            TEMPERATURES,
            STEPS);

    private BayesSettings() {}

    static Remedy remedy(String purpose, Setting<?> setting) {
        return Remedy.ofProvider(purpose, "bayes", setting.key());
    }

    /** A response for buried electrodes costs a hundred times as much, so those get fewer steps by default. */
    static int steps(InversionRequest request) {
        return request.settings()
                .find(STEPS)
                .orElse(request.survey().stream().allMatch(Geometry::isOnSurface) ? 100_000 : 10_000);
    }

    private static Setting<Double> depth(String key, String help) {
        return Setting.number(key, help).withUnit("m").withRange(1e-4, 1e6);
    }

    private static Setting<Double> resistivity(String key, String help) {
        return Setting.number(key, help).withUnit("ohm·m").withRange(1e-6, 1e9);
    }
}
