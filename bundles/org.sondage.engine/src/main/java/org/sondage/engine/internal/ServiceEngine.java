package org.sondage.engine.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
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
import org.sondage.api.forward.ForwardModel;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.DataCheck;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;

/** The engine over the OSGi service registry. It only wires the parts that do the work. */
@Component(immediate = true)
public final class ServiceEngine implements Engine {
    private final BundleContext context;
    private final ServiceCatalog catalog;
    private final SiteDefaults defaults;
    private final Watchdog watchdog = new Watchdog();
    private final ForwardChoice forwardModels;
    private final Reception reception;
    private final Checks checks;
    private final Inverter inverter;

    @Activate
    public ServiceEngine(BundleContext context) {
        this.context = context;
        catalog = new ServiceCatalog(context, watchdog);
        defaults = new SiteDefaults(context::getProperty);
        forwardModels = new ForwardChoice(catalog, defaults);
        reception = new Reception(catalog, defaults, watchdog);
        checks = new Checks(catalog, watchdog);
        inverter = new Inverter(catalog, defaults, checks, forwardModels, watchdog);
        context.addServiceListener(catalog);
    }

    @Deactivate
    void close() {
        context.removeServiceListener(catalog);
        watchdog.close();
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public Recipe defaultRecipe() {
        return defaults.recipe();
    }

    @Override
    public Dataset read(DataSource source, ReadOptions options) {
        return reception.read(source, options);
    }

    @Override
    public Earth readModel(DataSource source, @Nullable Duration timeout) {
        return reception.readModel(source, Optional.ofNullable(timeout));
    }

    @Override
    public Geometry layOut(Selection array, Spacing spacing) {
        return reception.layOut(array, spacing);
    }

    @Override
    public List<DataCheck.Finding> check(Sounding sounding) {
        return examine(sounding, null).stream()
                .map(found -> new DataCheck.Finding(found.message(), found.readings()))
                .toList();
    }

    @Override
    public List<Finding> examine(Sounding sounding, @Nullable Duration timeout) {
        return checks.examine(sounding, Optional.ofNullable(timeout));
    }

    @Override
    public Prediction forward(Earth earth, List<Geometry> survey, @Nullable Selection forwardModel) {
        return forwardModels.pick(earth, survey, forwardModel).predict(earth, survey);
    }

    @Override
    public void validate(Recipe recipe) {
        Selection method = recipe.method();
        defaults.complete(catalog.require(Inversion.class, method.id()).description(), method.settings());
        recipe.forwardModel()
                .ifPresent(model -> defaults.complete(
                        catalog.require(ForwardModel.class, model.id()).description(), model.settings()));
    }

    @Override
    public Optional<String> limitation(Sounding sounding, Recipe recipe) {
        return refusal(sounding, recipe).map(Finding::message);
    }

    @Override
    public Optional<Finding> refusal(Sounding sounding, Recipe recipe) {
        return inverter.refusal(new Job(sounding, recipe));
    }

    @Override
    public Recipe asPublished(Recipe recipe) {
        return inverter.asPublished(recipe);
    }

    @Override
    public Result invert(Sounding sounding, Recipe recipe, int threads, Progress progress) {
        return inverter.invert(new Job(sounding, recipe), threads, progress, watchdog);
    }

    @Override
    public void invertAll(List<Job> jobs, int threads, Progress progress, ObjIntConsumer<Result> listener) {
        new Batch(inverter, jobs, threads, progress).run(watchdog, listener);
    }

    @Override
    public List<Result> invertLine(
            List<Sounding> line, double[] distances, Recipe recipe, int threads, Progress progress) {
        return inverter.invertLine(line, distances, recipe, threads, progress);
    }

    @Override
    public Result judge(Sounding sounding, Earth earth, Recipe recipe) {
        return inverter.judge(new Job(sounding, recipe), earth);
    }

    @Override
    public Result review(Result result) {
        return inverter.review(result);
    }
}
