package org.sondage.workbench.internal.interpretation;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.charts.Figure;
import org.sondage.charts.Figures;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.data.MaskTool;
import org.sondage.workbench.internal.model.EditedModel;
import org.sondage.workbench.internal.model.ErrorForm;
import org.sondage.workbench.internal.model.Fitting;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.model.LayerTable;
import org.sondage.workbench.internal.model.ModelTool;
import org.sondage.workbench.internal.model.RecipeForm;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.Fold;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.Widgets;

/** The chart of the selected sounding, beside its layers and the method. */
final class InterpretationPane implements Pane {
    /** A model to be judged against readings. */
    private record Question(Sounding sounding, Earth model, Recipe recipe) {}

    private final Session session;
    private final LayerTable layers;
    private final FigurePanel chart;
    private final RecipeForm recipe;
    private final ErrorForm errors;
    private final Remarks remarks = new Remarks();
    private final Latest<Question, Result> judge;

    InterpretationPane(Session session) {
        this.session = session;
        EditedModel model = EditedModel.working(session);
        layers = new LayerTable(model);
        chart = new FigurePanel(
                "Interpretation chart", session, new ModelTool(model, layers::select), new MaskTool(session));
        Engine engine = session.engine();
        recipe = new RecipeForm(
                engine.catalog(),
                change -> session.edit("Change method", project -> project.withRecipe(change.apply(project.recipe()))));
        errors = new ErrorForm(session);
        judge = new Latest<>(asked -> engine.judge(asked.sounding(), asked.model(), asked.recipe()), this::refresh);
    }

    @Override
    public JComponent content() {
        return chart;
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel more = Widgets.column("0");
        more.add(recipe.methodSettings());
        more.add(recipe.otherSettings());
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Model"));
        side.add(layers.component());
        side.add(Widgets.heading("Fit"), "gaptop 8");
        side.add(recipe.methodList());
        side.add(errors.component());
        side.add(Fold.of("Method settings", more));
        side.add(
                Widgets.primaryButton(
                        "Fit from this model",
                        "Improve the model, and keep what is fixed or bounded (F5)",
                        () -> Fitting.fitSelected(session, true)),
                "split 2, growx");
        side.add(
                Widgets.button(
                        "Fit afresh", "Let the method find a model (F6)", () -> Fitting.fitSelected(session, false)),
                "growx");
        side.add(remarks.component(), "gaptop 6");
        return Optional.of(side);
    }

    @Override
    public void refresh() {
        recipe.show(session.project().recipe());
        errors.refresh();
        session.selected().ifPresent(this::show);
    }

    private void show(Interpretation chosen) {
        Optional<Result> fit = chosen.result(Interpretation.FIT).filter(chosen::isCurrent);
        Optional<Result> shown = chosen.model().isEmpty()
                ? fit
                : standing(chosen).or(() -> judged(chosen, chosen.model().get(), fit));
        chart.show(
                shown.map(result -> Figures.interpretation(
                                result, chosen.reference().orElse(null)))
                        .orElseGet(() -> Figures.data(chosen.sounding())),
                chosen.id());
        layers.refresh(
                shown.filter(Result::isOk).flatMap(result -> result.solution().equivalence()));
        remarks.show(shown);
    }

    private Optional<Result> standing(Interpretation chosen) {
        return chosen.standingFit()
                .filter(fit -> fit.sounding().name().equals(chosen.sounding().name())
                        && ErrorForm.aligned(fit.recipe(), session.project()).equals(fit.recipe()));
    }

    private Optional<Result> judged(Interpretation chosen, Earth model, Optional<Result> fit) {
        Recipe byHand = Interpretation.byHand(session.project().recipe());
        return judge.ask(new Question(chosen.sounding(), model, byHand))
                .filter(answered -> answered.question().sounding().equals(chosen.sounding()))
                .map(answered -> answered.answer()
                        .map(result -> withBandOf(fit, result))
                        .orElseGet(() -> Result.failedFor(
                                new Job(chosen.sounding(), byHand),
                                answered.faults().get(0))));
    }

    // The equivalent models depend on the readings and not on the model being dragged, so they stay as a guide.
    private static Result withBandOf(Optional<Result> fit, Result judged) {
        return fit.filter(earlier -> earlier.isOk() && judged.isOk())
                .filter(earlier -> earlier.earth().layerCount()
                                == judged.earth().layerCount()
                        && earlier.recipe().assumedError() == judged.recipe().assumedError())
                .flatMap(earlier -> earlier.solution().equivalence())
                .map(band -> Result.of(
                                new Job(judged.sounding(), judged.recipe()),
                                judged.solution().withEquivalence(band),
                                judged.fit())
                        .withFindings(judged.findings()))
                .map(banded -> judged.verdict().map(banded::withVerdict).orElse(banded))
                .orElse(judged);
    }

    @Override
    public Optional<Figure> figure() {
        return chart.figure();
    }

    @Override
    public Optional<Result> result() {
        return session.selected().flatMap(Interpretation::standingFit);
    }

    @Override
    public void close() {
        judge.close();
    }
}
