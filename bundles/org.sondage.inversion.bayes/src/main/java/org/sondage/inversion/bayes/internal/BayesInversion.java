package org.sondage.inversion.bayes.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.ErrorModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Posterior;
import org.sondage.api.inversion.Solution;
import org.sondage.numerics.statistics.Quantiles;

/** Samples the posterior distribution of layered earths, the number of layers and the noise being unknown too. */
@Component
public final class BayesInversion implements Inversion {
    private static final int DEPTHS_PER_DECADE = 40;

    /** The part of the bedding that the samples do not already show as further layers. */
    private static final double UNSAMPLED_BEDDING = 0.7;

    /** Convergence is judged at every so many of the depths. */
    private static final int JUDGED_DEPTH_INTERVAL = 4;

    @Override
    public String id() {
        return "bayes";
    }

    @Override
    public String summary() {
        return "Probabilities of resistivity with depth, from all the layered earths that fit";
    }

    @Override
    public List<Setting<?>> settings() {
        return BayesSettings.ALL;
    }

    @Override
    public Set<Constraints.Kind> obeys() {
        return Set.of(Constraints.Kind.LAYER_COUNT, Constraints.Kind.FIXED, Constraints.Kind.BOUNDS);
    }

    @Override
    public Optional<String> limitation(InversionRequest request) {
        return refusal(request).map(Finding::message);
    }

    @Override
    public Optional<Finding> refusal(InversionRequest request) {
        if (request.survey().isEmpty()) {
            return Optional.of(Finding.error("no-readings", "it needs at least one reading"));
        }
        return Stream.concat(
                        request.constraints().fixed().keySet().stream(),
                        request.constraints().bounds().keySet().stream())
                .filter(parameter -> !parameter.quantity().isPositive())
                .findFirst()
                .map(parameter -> Finding.error(
                                "uniform-layers-only", "it samples uniform layers, which have no " + parameter)
                        .withLayers(List.of(parameter.layer())));
    }

    @Override
    public Solution invert(InversionRequest request) {
        refusal(request).ifPresent(reason -> {
            throw InputException.of(reason.at("bayes does not apply"));
        });
        Settings settings = request.settings();
        Questions questions = new Questions(settings);
        Prior prior = new Prior(request);
        SplittableRandom random = new SplittableRandom(request.seed());
        List<List<TemperedChain.Draw>> chains = Sampler.sample(request, prior, random);

        List<TemperedChain.Draw> draws = chains.stream().flatMap(List::stream).toList();
        double[] depths = depths(prior, draws);
        Convergence convergence = convergence(chains, depths);

        ErrorModel typical = typicalErrors(draws);
        Posterior posterior = Posterior.of(
                        draws.stream()
                                .map(draw -> request.constraints().applyTo(draw.earth()))
                                .toList(),
                        depths)
                .withBedding(settings.get(BayesSettings.PRIOR_ONLY) ? 0 : UNSAMPLED_BEDDING * typical.bedding())
                .withDiagnostics(convergence.rHat(), convergence.effectiveSampleSize());
        Likelihood likelihood = new Likelihood(request);
        ErrorModel plain = likelihood.forModel(request.errorModel(), typical);
        Stack model = new Representative(prior, likelihood, plain, posterior).find(draws, random, request.progress());
        Solution solution = Solution.of(request.constraints().applyTo(model.toEarth()))
                .withPosterior(posterior)
                .withIterations(BayesSettings.steps(request))
                .withChosen(prior.chosen(settings));
        solution = questions.answer(solution, posterior);
        solution = settings.get(BayesSettings.PRIOR_ONLY)
                ? solution.withVariant("prior only")
                        .withFinding(Finding.warning(
                                "prior-only", "as asked, the readings are ignored, and this is the prior"))
                : SampleReport.ofErrors(
                        SampleReport.ofLayerCount(solution, posterior, prior),
                        request,
                        typical,
                        plain,
                        model.residuals);
        return SampleReport.ofConvergence(solution, convergence, BayesSettings.steps(request));
    }

    /** Returns the errors of the draw whose sizes lie nearest to the medians of them all. */
    private static ErrorModel typicalErrors(List<TemperedChain.Draw> draws) {
        List<ToDoubleFunction<ErrorModel>> sizes = List.of(ErrorModel::scatter, ErrorModel::shift, ErrorModel::drift);
        double[] medians = sizes.stream()
                .mapToDouble(size -> Quantiles.median(draws.stream()
                        .map(TemperedChain.Draw::errors)
                        .mapToDouble(size)
                        .toArray()))
                .toArray();
        return draws.stream()
                .map(TemperedChain.Draw::errors)
                .min(Comparator.comparingDouble(errors -> IntStream.range(0, medians.length)
                        .filter(k -> medians[k] > 0)
                        .mapToDouble(k -> Math.abs(Math.log(sizes.get(k).applyAsDouble(errors) / medians[k])))
                        .sum()))
                .orElseThrow();
    }

    /** Returns depths in metres, even in the logarithm, from above the shallowest interface to below the deepest. */
    private static double[] depths(Prior prior, List<TemperedChain.Draw> draws) {
        double shallowest = prior.minDepth();
        double deepest = prior.maxDepth();
        for (TemperedChain.Draw draw : draws) {
            shallowest = Math.min(shallowest, draw.earth().layer(0).thickness());
            deepest = Math.max(deepest, draw.earth().top(draw.earth().layerCount() - 1));
        }
        return IntStream.rangeClosed((int) Math.floor(DEPTHS_PER_DECADE * Math.log10(0.8 * shallowest)), (int)
                        Math.ceil(DEPTHS_PER_DECADE * Math.log10(1.25 * deepest)))
                .mapToDouble(node -> Math.pow(10, node / (double) DEPTHS_PER_DECADE))
                .toArray();
    }

    /** Returns the worst figures over the misfit, the layer count and ln ρ at ten depths a decade. */
    private static Convergence convergence(List<List<TemperedChain.Draw>> chains, double[] depths) {
        List<ToDoubleFunction<TemperedChain.Draw>> quantities = new ArrayList<>();
        quantities.add(TemperedChain.Draw::misfit);
        quantities.add(draw -> draw.earth().layerCount());
        for (int i = 0; i < depths.length; i += JUDGED_DEPTH_INTERVAL) {
            double depth = depths[i];
            quantities.add(draw -> Math.log(draw.earth().resistivityAt(depth)));
        }
        return quantities.stream()
                .map(quantity -> Convergence.of(chains.stream()
                        .map(chain -> chain.stream().mapToDouble(quantity).toArray())
                        .toArray(double[][]::new)))
                .reduce(Convergence::worse)
                .orElseThrow();
    }
}
