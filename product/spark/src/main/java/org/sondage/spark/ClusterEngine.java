package org.sondage.spark;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.Progress;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Prediction;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.io.DataCheck;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;
import org.sondage.launcher.internal.Host;

/** The driver's engine in all but batches, which go to the cluster. */
final class ClusterEngine implements Engine {
    private final Host host;
    private final Engine local;
    private final Cluster cluster;

    ClusterEngine(Host host, Cluster cluster) {
        this.host = host;
        this.cluster = cluster;
        local = host.service(Engine.class, null);
    }

    @Override
    public void invertAll(List<Job> jobs, int threads, Progress progress, ObjIntConsumer<Result> listener) {
        cluster.invertAll(host, jobs, progress, listener);
    }

    @Override
    public Catalog catalog() {
        return local.catalog();
    }

    @Override
    public Recipe defaultRecipe() {
        return local.defaultRecipe();
    }

    @Override
    public Dataset read(DataSource source, ReadOptions options) {
        return local.read(source, options);
    }

    @Override
    public Geometry layOut(Selection array, Spacing spacing) {
        return local.layOut(array, spacing);
    }

    @Override
    public List<DataCheck.Finding> check(Sounding sounding) {
        return local.check(sounding);
    }

    @Override
    public Prediction forward(Earth earth, List<Geometry> survey, @Nullable Selection forwardModel) {
        return local.forward(earth, survey, forwardModel);
    }

    @Override
    public void validate(Recipe recipe) {
        local.validate(recipe);
    }

    @Override
    public Optional<String> limitation(Sounding sounding, Recipe recipe) {
        return local.limitation(sounding, recipe);
    }

    @Override
    public Result invert(Sounding sounding, Recipe recipe, int threads, Progress progress) {
        return local.invert(sounding, recipe, threads, progress);
    }

    @Override
    public List<Result> invertLine(
            List<Sounding> line, double[] distances, Recipe recipe, int threads, Progress progress) {
        return local.invertLine(line, distances, recipe, threads, progress);
    }

    @Override
    public Result judge(Sounding sounding, Earth earth, Recipe recipe) {
        return local.judge(sounding, earth, recipe);
    }

    @Override
    public Earth readModel(DataSource source, @Nullable Duration timeout) {
        return local.readModel(source, timeout);
    }

    @Override
    public List<Finding> examine(Sounding sounding, @Nullable Duration timeout) {
        return local.examine(sounding, timeout);
    }

    @Override
    public Optional<Finding> refusal(Sounding sounding, Recipe recipe) {
        return local.refusal(sounding, recipe);
    }

    @Override
    public Recipe asPublished(Recipe recipe) {
        return local.asPublished(recipe);
    }

    @Override
    public Result review(Result result) {
        return local.review(result);
    }
}
