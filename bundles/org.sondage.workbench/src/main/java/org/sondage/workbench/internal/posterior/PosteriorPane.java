package org.sondage.workbench.internal.posterior;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.sondage.api.Selection;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Inversion;
import org.sondage.charts.Figure;
import org.sondage.charts.Figures;
import org.sondage.io.project.Interpretation;
import org.sondage.workbench.Pane;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.ErrorForm;
import org.sondage.workbench.internal.model.Fitting;
import org.sondage.workbench.internal.model.Latest;
import org.sondage.workbench.internal.widgets.FigurePanel;
import org.sondage.workbench.internal.widgets.Fold;
import org.sondage.workbench.internal.widgets.ProviderPicker;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.Remedies;
import org.sondage.workbench.internal.widgets.Widgets;

/** The posterior of the selected sounding, with the settings of the sampler and what it says of its chains. */
final class PosteriorPane implements Pane {
    private static final String SAMPLER = "bayes";

    /** The name of the result and of the settings that this view keeps in the project. */
    private static final String KEPT = "posterior";

    private final Session session;
    private final FigurePanel chart;
    private final ProviderPicker<Inversion> sampler;
    private final ErrorForm errors;
    private final Remarks remarks = new Remarks();
    private final JTextArea staleness = Widgets.warning("");
    private final JButton sample;
    private final JButton adopt;
    private final Latest<Result, Figure> figures;
    private final Map<Integer, Session.Task> sampling = new HashMap<>();

    PosteriorPane(Session session) {
        this.session = session;
        chart = new FigurePanel("Posterior chart", session);
        sampler = new ProviderPicker<>(
                "Sampler",
                session.engine().catalog(),
                Inversion.class,
                picked -> session.edit("Change sampler", project -> project.withViewSettings(KEPT, picked.settings())));
        errors = new ErrorForm(session);
        sample = Widgets.primaryButton("Sample", "Draw the models that the readings allow", this::sample);
        adopt = Widgets.button(
                "Adopt",
                "Make the sampler's model the working model",
                () -> result().ifPresent(
                                result -> session.editSelected("Adopt " + SAMPLER, each -> each.adopting(result))));
        figures = new Latest<>(Figures::posterior, this::refresh);
    }

    @Override
    public JComponent content() {
        return chart;
    }

    @Override
    public Optional<JComponent> sidebar() {
        JPanel side = Widgets.sidebar();
        side.add(Widgets.heading("Sampler"));
        side.add(errors.component());
        side.add(Fold.of("Sampler settings", sampler.settings()));
        side.add(sample, "split 2, growx");
        side.add(adopt, "growx");
        side.add(staleness);
        side.add(remarks.component(), "gaptop 6");
        return Optional.of(side);
    }

    private Selection selection() {
        return new Selection(SAMPLER, session.project().viewSettings(KEPT));
    }

    private void sample() {
        Interpretation chosen = session.selected().orElseThrow();
        Engine engine = session.engine();
        Recipe recipe = session.project().recipe().withMethod(selection()).withConstraints(Constraints.none());
        sampling.put(
                chosen.id(),
                session.run(
                        "Sampling " + chosen.sounding().name(),
                        progress -> engine.invert(chosen.sounding(), recipe, Fitting.threads(), progress),
                        result -> {
                            if (result.isOk()) {
                                session.edit(
                                        "Sample posterior",
                                        project ->
                                                project.changing(chosen.id(), each -> each.withResult(KEPT, result)));
                            } else {
                                session.warn(chosen.sounding().name() + " is not sampled: " + Remedies.reason(result));
                            }
                        }));
    }

    @Override
    public void refresh() {
        sampler.show(selection());
        errors.refresh();
        sampling.values().removeIf(task -> !task.isActive());
        session.selected().ifPresent(this::show);
    }

    private void show(Interpretation chosen) {
        boolean busy = sampling.containsKey(chosen.id());
        Optional<Result> result = result();
        sample.setEnabled(!busy);
        adopt.setEnabled(result.isPresent());
        remarks.show(result);
        Widgets.say(
                staleness,
                result.filter(kept -> !chosen.isCurrent(kept)).isPresent()
                        ? "The readings have changed since this was sampled."
                        : "");
        if (result.isEmpty()) {
            chart.showNotice(busy ? "Sampling…" : "Press Sample to see the range of models that the readings allow.");
            return;
        }
        figures.ask(result.get())
                .filter(answered -> answered.question().equals(result.get()))
                .ifPresentOrElse(
                        answered -> answered.answer()
                                .ifPresentOrElse(
                                        figure -> chart.show(figure, chosen.id()),
                                        () -> chart.showNotice(answered.fault())),
                        () -> chart.showNotice("Drawing…"));
    }

    /** Returns this view's own posterior, or else that of a fit or a comparison; one of the present readings first. */
    @Override
    public Optional<Result> result() {
        return session.selected()
                .flatMap(chosen -> Stream.concat(chosen.result(KEPT).stream(), chosen.results().values().stream())
                        .filter(result ->
                                result.isOk() && result.solution().posterior().isPresent())
                        .min(Comparator.comparing(result -> !chosen.isCurrent(result))));
    }

    @Override
    public Optional<Figure> figure() {
        return chart.figure();
    }

    @Override
    public void close() {
        figures.close();
    }
}
