package org.sondage.inversion.layered.internal;

import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.Numbers;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.ErrorFindings;
import org.sondage.api.inversion.Solution;

/** Turns a fitted model into a solution, with what a user should know of the fit. */
final class FitReport {

    private FitReport() {}

    static Solution of(Candidate best, List<Finding> notes) {
        Solution solution = Solution.of(best.space.markedEarth(best.model))
                .withIterations(best.iterations)
                .withSegmentFactors(best.data.request.segmentFactors(best.errors, best.residuals));
        for (Finding note : notes) {
            solution = solution.withFinding(note);
        }
        solution = ErrorFindings.setAside(best.data.request, best.errors, best.residuals)
                .map(solution::withFinding)
                .orElse(solution);
        solution = LastTurn.of(best).map(solution::withFinding).orElse(solution);
        return withBounds(withScatter(solution, best), best);
    }

    private static Solution withScatter(Solution solution, Candidate best) {
        if (best.freedom() < 2 && best.space.unknowns() > 0) {
            return solution.withFinding(Finding.warning(
                            "few-readings",
                            "there are hardly more readings than unknowns, so the fit does not test the model")
                    .withValue("degreesOfFreedom", best.freedom()));
        }
        return solution.withFinding(ErrorFindings.sizes(best.errors));
    }

    private static Solution withBounds(Solution solution, Candidate best) {
        ModelSpace space = best.space;
        Solution noted = solution;
        for (int p = 0; p < space.parameters.size(); p++) {
            boolean low = best.model[p] <= space.lower[p];
            if (space.isFree(p) && (low || best.model[p] >= space.upper[p])) {
                Parameter parameter = space.parameters.get(p);
                String value = Numbers.text(solution.earth().value(parameter), 3) + " "
                        + parameter.quantity().unit();
                noted = noted.withFinding(Finding.warning(
                                "on-bound",
                                parameter + " rests on its " + (low ? "lower" : "upper") + " bound, " + value.strip()
                                        + "; the data ask for " + (low ? "less" : "more"))
                        .withValue(parameter.toString(), solution.earth().value(parameter))
                        .withLayers(List.of(parameter.layer())));
            }
        }
        return noted;
    }
}
