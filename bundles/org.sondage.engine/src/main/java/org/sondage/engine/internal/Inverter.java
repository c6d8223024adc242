package org.sondage.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.forward.ForwardModel;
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
    private final Watchdog watchdog;

    Inverter(Catalog catalog, SiteDefaults defaults, Checks checks, ForwardChoice forwardModels, Watchdog watchdog) {
        this.watchdog = watchdog;
        this.catalog = catalog;
        this.defaults = defaults;
        this.checks = checks;
        this.preparer = new Preparer(forwardModels);
        this.judge = new Judge(forwardModels);
    }

    Optional<Finding> refusal(Job given) {
        Catalog.Entry<Inversion> method = method(Inversion.class, given.recipe());
        Job job = new Job(given.sounding(), complete(method, given.recipe()));
        Optional<Duration> limit = job.recipe().timeout();
        Supplier<Optional<Finding>> asking = () -> Guard.call(
                method, () -> method.provider().refusal(preparer.prepare(job).request()));
        try {
            return limit.isEmpty() ? asking.get() : watchdog.supervise(new Watch(method, limit, Progress.NONE), asking);
        } catch (InputException | ProviderException forTheRunToReport) {
            return Optional.empty();
        }
    }

    Recipe asPublished(Recipe recipe) {
        Selection given = recipe.method();
        Catalog.Entry<Inversion> method = method(Inversion.class, recipe);
        Settings published = watchdog.within(recipe.timeout(), () -> Guard.call(method, method.provider()::published));
        return recipe.withMethod(new Selection(given.id(), given.settings().orElse(published)));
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
        Optional<Finding> refusal = Guard.call(method, () -> inversion.refusal(request));
        if (refusal.isPresent()) {
            throw InputException.of(refusal.get().at(method.id() + " does not apply"));
        }
        Solution solution;
        try {
            solution = Guard.call(method, () -> inversion.invert(request));
        } catch (InputException refused) {
            throw refused.finding().code().equals(InputException.NOT_A_NUMBER)
                    ? Guard.blame(method, Guard.NONSENSE, "returned NaN: " + refused.getMessage())
                    : refused;
        }
        return finish(method, prepared, Guard.call(method, () -> Set.copyOf(inversion.obeys())), solution);
    }

    List<Result> invertLine(List<Sounding> line, double[] distances, Recipe given, int threads, Progress progress) {
        Catalog.Entry<LineInversion> method = method(LineInversion.class, given);
        Recipe recipe = complete(method, given);
        long start = System.nanoTime();
        Result[] results = new Result[line.size()];
        List<Integer> usable = new ArrayList<>();
        List<Preparer.Prepared> stations = new ArrayList<>();
        for (int i = 0; i < results.length; i++) {
            Job job = new Job(line.get(i), recipe);
            try {
                stations.add(watchdog.within(recipe.timeout(), () -> preparer.prepare(job)));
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
                    : watchdog.supervise(watch, () -> solve(method, stations, places, threads, watch));
            double secondsEach = (System.nanoTime() - start) / 1e9 / Math.max(1, stations.size());
            for (int s = 0; s < stations.size(); s++) {
                Preparer.Prepared station = stations.get(s);
                Solution solution = solutions.get(s);
                results[usable.get(s)] = orFailure(
                                station.job(),
                                () -> watchdog.within(
                                        recipe.timeout(),
                                        () -> finish(method, station, EnumSet.allOf(Constraints.Kind.class), solution)))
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
            throw Guard.blame(
                    method,
                    Guard.NONSENSE,
                    "returned " + solutions.size() + " models for " + requests.size() + " stations");
        }
        return solutions;
    }

    Result judge(Job job, Earth earth) {
        return orFailure(
                job,
                () -> watchdog.within(job.recipe().timeout(), () -> {
                    Preparer.Prepared prepared = prepareToJudge(job);
                    return judge.assess(judge.fit(job, prepared, Solution.of(earth)), prepared, List.of())
                            .withOrigin(Origin.of("", "", "", job.sounding().digest()));
                }));
    }

    Result review(Result result) {
        if (!result.isOk()) {
            return result;
        }
        Optional<Duration> limit = result.recipe().timeout();
        List<Finding> onData = checks.examine(result.sounding(), limit);
        try {
            return watchdog.within(
                    limit,
                    () -> judge.assess(result, prepareToJudge(new Job(result.sounding(), result.recipe())), onData));
        } catch (InputException | ProviderException cannotBeModelledHere) {
            return result;
        }
    }

    private Preparer.Prepared prepareToJudge(Job job) {
        return preparer.prepare(new Job(
                job.sounding(), job.recipe().withConstraints(Constraints.none()).withForwardModel(null)));
    }

    private Result finish(
            Catalog.Entry<?> method, Preparer.Prepared prepared, Set<Constraints.Kind> obeyed, Solution solution) {
        List<Double> factors = solution.segmentFactors();
        if (!factors.isEmpty()
                && (factors.size() != prepared.request().segments().size()
                        || !factors.stream().allMatch(factor -> factor > 0 && Double.isFinite(factor)))) {
            throw Guard.blame(method, Guard.NONSENSE, "returned the segment factors " + factors);
        }
        Sounding sounding = prepared.job().sounding();
        Solution checked = Obedience.check(obeyed, prepared.request().constraints(), solution);
        Result result = judge.fit(prepared.job(), prepared, checked);
        Catalog.Entry<ForwardModel> forward = prepared.forwardModel();
        // The caller's watch covers the checks.
        return judge.assess(result, prepared, checks.examine(sounding, Optional.empty()))
                .withForwardCalls(prepared.forwardCalls().sum())
                .withOrigin(Origin.of(method.bundle(), method.version(), forward.id(), sounding.digest())
                        .withForwardVersion(forward.version()));
    }

    private <P extends Provider> Catalog.Entry<P> method(Class<P> kind, Recipe recipe) {
        return catalog.require(kind, recipe.method().id());
    }

    private Recipe complete(Catalog.Entry<?> method, Recipe recipe) {
        return recipe.withMethod(new Selection(
                method.id(),
                defaults.complete(method.description(), recipe.method().settings())));
    }

    private static Result orFailure(Job job, Supplier<Result> work) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            return failure(job, fault);
        }
    }

    static Result failure(Job job, Throwable fault) {
        Finding reason = Guard.findingOf(fault);
        if (fault instanceof InputException) {
            return Result.refusedFor(job, reason);
        }
        Throwable cause =
                fault instanceof ProviderException || fault instanceof CancellationException ? fault.getCause() : fault;
        if (cause != null && Boolean.getBoolean("sondage.debug")) {
            System.getLogger(Inverter.class.getName()).log(System.Logger.Level.WARNING, reason.message(), cause);
        }
        return Result.failedFor(job, reason);
    }
}
