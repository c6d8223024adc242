package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.inversion.InversionRequest;
import org.sondage.api.inversion.LineInversion;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Sounding;

/** Runs inversions from start to end: prepare the request, call the method under guard, judge what it returns. */
final class Inverter {
    private final Catalog catalog;
    private final SiteDefaults defaults;
    private final Checks checks;
    private final Preparer preparer;
    private final Judge judge;

    Inverter(Catalog catalog, SiteDefaults defaults, Checks checks, ForwardChoice forwardModels) {
        this.catalog = catalog;
        this.defaults = defaults;
        this.checks = checks;
        this.preparer = new Preparer(forwardModels);
        this.judge = new Judge(forwardModels);
    }

    Optional<String> limitation(Job given) {
        Catalog.Entry<Inversion> method = method(Inversion.class, given.recipe());
        Job job = new Job(given.sounding(), complete(method, given.recipe()).withSegments(Recipe.Segments.KEEP));
        try {
            InversionRequest request = preparer.prepare(job).request();
            return Guard.call(method, () -> method.provider().limitation(request));
        } catch (InputException | ProviderException forTheRunToReport) {
            return Optional.empty();
        }
    }

    Result invert(Job given, int threads, Progress progress, Supervisor supervisor) {
        long start = System.nanoTime();
        Result result = orFailure(given, () -> {
            Catalog.Entry<Inversion> method = method(Inversion.class, given.recipe());
            Job job = new Job(given.sounding(), complete(method, given.recipe()));
            Watch watch = new Watch(method, job.recipe().timeout(), progress);
            return supervisor.supervise(watch, () -> run(method, job, threads, watch));
        });
        return result.withSeconds((System.nanoTime() - start) / 1e9);
    }

    private Result run(Catalog.Entry<Inversion> method, Job job, int threads, Progress progress) {
        Preparer.Prepared prepared = preparer.prepare(job);
        InversionRequest request = prepared.request().withThreads(threads).withProgress(progress);
        Inversion inversion = method.provider();
        Optional<String> limitation = Guard.call(method, () -> inversion.limitation(request));
        if (limitation.isPresent()) {
            throw new InputException(method.id() + " does not apply: " + limitation.get());
        }
        Solution solution;
        try {
            solution = Guard.call(method, () -> inversion.invert(request));
        } catch (InputException refused) {
            // The model's own checks throw this too, when a method hands them a NaN.
            String message = String.valueOf(refused.getMessage());
            throw message.contains("(NaN") ? Guard.blame(method, "returned NaN: " + message) : refused;
        }
        return finish(method, prepared, warnOfIgnored(method, request.constraints(), solution));
    }

    private static Solution warnOfIgnored(Catalog.Entry<Inversion> method, Constraints given, Solution solution) {
        Set<Constraints.Kind> obeyed = Guard.call(method, method.provider()::obeys);
        List<String> ignored = new ArrayList<>();
        for (Constraints.Kind kind : given.kinds()) {
            if (!obeyed.contains(kind)) {
                ignored.add(
                        switch (kind) {
                            case START -> "the start model";
                            case LAYER_COUNT -> "the number of layers";
                            case FIXED -> "the fixed values";
                            case BOUNDS -> "the bounds";
                        });
            }
        }
        return ignored.isEmpty()
                ? solution
                : solution.withWarning(method.id() + " makes no use of " + String.join(" or ", ignored));
    }

    List<Result> invertLine(
            List<Sounding> line,
            double[] distances,
            Recipe given,
            int threads,
            Progress progress,
            Supervisor supervisor) {
        Catalog.Entry<LineInversion> method = method(LineInversion.class, given);
        Recipe recipe = complete(method, given);
        long start = System.nanoTime();
        Result[] results = new Result[line.size()];
        List<Integer> usable = new ArrayList<>();
        List<Preparer.Prepared> stations = new ArrayList<>();
        for (int i = 0; i < results.length; i++) {
            Job job = new Job(line.get(i), recipe);
            try {
                stations.add(preparer.prepare(job));
                usable.add(i);
            } catch (InputException | ProviderException fault) {
                results[i] = failure(job, fault);
            }
        }
        double[] places = usable.stream().mapToDouble(i -> distances[i]).toArray();
        Watch watch = new Watch(method, recipe.timeout(), progress);
        try {
            List<Solution> solutions = stations.isEmpty()
                    ? List.of()
                    : supervisor.supervise(watch, () -> solve(method, stations, places, threads, watch));
            double secondsEach = (System.nanoTime() - start) / 1e9 / Math.max(1, stations.size());
            for (int s = 0; s < stations.size(); s++) {
                Preparer.Prepared station = stations.get(s);
                Solution solution = solutions.get(s);
                results[usable.get(s)] = orFailure(station.job(), () -> finish(method, station, solution))
                        .withSeconds(secondsEach);
            }
        } catch (InputException | ProviderException | CancellationException fault) {
            usable.forEach(i -> results[i] = failure(new Job(line.get(i), recipe), fault));
        }
        return List.of(results);
    }

    private static List<Solution> solve(
            Catalog.Entry<LineInversion> method,
            List<Preparer.Prepared> stations,
            double[] distances,
            int threads,
            Progress progress) {
        List<InversionRequest> requests = stations.stream()
                .map(station -> station.request().withThreads(threads).withProgress(progress))
                .toList();
        List<Solution> solutions =
                Guard.call(method, () -> List.copyOf(method.provider().invert(requests, distances)));
        if (solutions.size() != requests.size()) {
            throw Guard.blame(method, "returned " + solutions.size() + " models for " + requests.size() + " stations");
        }
        return solutions;
    }

    Result judge(Job job, Earth earth) {
        return orFailure(job, () -> {
            Recipe unconstrained =
                    job.recipe().withConstraints(Constraints.none()).withForwardModel(null);
            Preparer.Prepared prepared = preparer.prepare(new Job(job.sounding(), unconstrained));
            return judge.judge(job, prepared.request(), prepared.segments(), Solution.of(earth))
                    .withOrigin(Origin.of("", "", "", job.sounding().digest()));
        });
    }

    private Result finish(Catalog.Entry<?> method, Preparer.Prepared prepared, Solution solution) {
        List<Double> factors = solution.segmentFactors();
        if (!factors.isEmpty()
                && (factors.size() != prepared.segments().size()
                        || !factors.stream().allMatch(factor -> factor > 0 && Double.isFinite(factor)))) {
            throw Guard.blame(method, "returned the segment factors " + factors);
        }
        Sounding sounding = prepared.job().sounding();
        Result result = judge.judge(prepared.job(), prepared.request(), prepared.segments(), solution);
        List<String> warnings = new ArrayList<>();
        checks.check(sounding).forEach(finding -> warnings.add(finding.message()));
        warnings.addAll(result.warnings());
        return result.withWarnings(warnings)
                .withOrigin(Origin.of(method.bundle(), method.version(), prepared.forwardModel(), sounding.digest()));
    }

    private <P extends Provider> Catalog.Entry<P> method(Class<P> kind, Recipe recipe) {
        return catalog.require(kind, recipe.method().id());
    }

    private Recipe complete(Catalog.Entry<?> method, Recipe recipe) {
        return recipe.withMethod(new Selection(
                method.id(),
                defaults.complete(method.provider(), recipe.method().settings())));
    }

    private static Result orFailure(Job job, Supplier<Result> work) {
        try {
            return work.get();
        } catch (InputException | ProviderException | CancellationException fault) {
            return failure(job, fault);
        }
    }

    static Result failure(Job job, RuntimeException fault) {
        String message = fault instanceof CancellationException ? "cancelled" : String.valueOf(fault.getMessage());
        if (fault instanceof InputException) {
            return Result.refused(job, message);
        }
        if (fault.getCause() != null && Boolean.getBoolean("sondage.debug")) {
            System.getLogger(Inverter.class.getName()).log(System.Logger.Level.WARNING, message, fault.getCause());
        }
        return Result.failed(job, message);
    }
}
