package org.sondage.inversion.newton.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Remedy;
import org.sondage.api.Setting;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.Solution;
import org.sondage.numerics.leastsquares.Cholesky;
import org.sondage.numerics.leastsquares.LeastSquaresProblem;
import org.sondage.numerics.leastsquares.Minimum;

/** Fits the free parameters of a start model by a Newton iteration (Sripanya and Yooyuanyong, §6). */
abstract class StartedInversion implements Inversion {
    private static final Finding NEEDS_START =
            Finding.error("needs-start", "it needs a start model").withRemedy(Remedy.of("", "start"));
    private static final Setting<Integer> ITERATIONS = Setting.integer("iterations", "the most steps to take")
            .withRange(1, 100_000)
            .withDefault(200);
    /** The standard error of a logarithm, or of a rate in units of its size, beyond which it is not resolved. */
    private static final double UNRESOLVED = 1;

    /** Returns a new source of second derivatives for one descent. */
    abstract Hessian hessian(LeastSquaresProblem problem);

    @Override
    public final List<Setting<?>> settings() {
        return List.of(ITERATIONS);
    }

    @Override
    public final Set<Constraints.Kind> obeys() {
        return EnumSet.allOf(Constraints.Kind.class);
    }

    @Override
    public final Optional<String> limitation(InversionRequest request) {
        return refusal(request).map(Finding::message);
    }

    @Override
    public final Optional<Finding> refusal(InversionRequest request) {
        return request.constraints().start().isPresent() ? Optional.empty() : Optional.of(NEEDS_START);
    }

    @Override
    public final Solution invert(InversionRequest request) {
        Earth start = request.constraints()
                .start()
                .orElseThrow(() -> InputException.of(NEEDS_START).at(id()));
        int unknowns = start.freeParameters().size();
        int readings = request.survey().size();
        if (unknowns > readings) {
            throw InputException.of(Finding.error(
                            "too-many-unknowns",
                            "more unknowns than readings: the start model has " + unknowns
                                    + " free parameters and the sounding only " + readings
                                    + " readings; fix some of them")
                    .withValue("unknowns", unknowns)
                    .withValue("readings", readings));
        }
        if (unknowns == 0) {
            return Solution.of(start)
                    .withFinding(Finding.warning(
                            "all-fixed", "every parameter of the start model is fixed, so nothing was fitted"));
        }
        Objective objective = new Objective(request, start);
        double[] point = new double[unknowns];
        Minimum minimum = new NewtonDescent(objective, hessian(objective))
                .minimise(point, request.settings().get(ITERATIONS), request.progress());
        Solution solution = Solution.of(request.constraints().applyTo(objective.earth(point)))
                .withIterations(minimum.iterations());
        if (!minimum.converged()) {
            solution = solution.withFinding(Finding.warning(
                            "not-converged",
                            "stopped after " + minimum.iterations() + " iterations, before it converged")
                    .withValue("iterations", minimum.iterations()));
        }
        double variance = readings > unknowns ? minimum.cost() / (readings - unknowns) : 1;
        return withDoubts(solution, objective, point, variance);
    }

    /** With no prior, a parameter that the data leave open may end anywhere, and the user must be told. */
    private static Solution withDoubts(Solution solution, Objective objective, double[] point, double variance) {
        Cholesky cholesky = new Cholesky(new Slope(objective, point).gaussNewton);
        double[] ridge = new double[point.length];
        Arrays.fill(ridge, 1e-6);
        boolean factored = cholesky.factor(ridge);
        Solution doubted = solution;
        for (int p = 0; p < point.length; p++) {
            Parameter parameter = objective.parameters().get(p);
            String value = Numbers.text(solution.earth().value(parameter), 3) + " "
                    + parameter.quantity().unit();
            double[] covariance = new double[point.length];
            covariance[p] = variance;
            cholesky.solve(covariance);
            if (point[p] == objective.lowerBound(p) || point[p] == objective.upperBound(p)) {
                doubted = doubted.withFinding(Finding.warning(
                                "on-bound", parameter + " rests on a bound, " + value.strip())
                        .withValue(parameter.toString(), solution.earth().value(parameter))
                        .withLayers(List.of(parameter.layer())));
            } else if (!factored || covariance[p] > UNRESOLVED * UNRESOLVED) {
                doubted = doubted.withFinding(Finding.warning(
                                "parameter-unresolved",
                                "the data do not resolve " + parameter + " (" + value.strip()
                                        + "); fix it, or use layered")
                        .withValue(parameter.toString(), solution.earth().value(parameter))
                        .withLayers(List.of(parameter.layer())));
            }
        }
        return doubted;
    }
}
