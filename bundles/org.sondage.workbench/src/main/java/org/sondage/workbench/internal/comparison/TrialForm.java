package org.sondage.workbench.internal.comparison;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.sondage.api.inversion.Constraints;
import org.sondage.io.project.Trial;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.model.MethodAbilities;
import org.sondage.workbench.internal.model.RecipeForm;
import org.sondage.workbench.internal.widgets.Fold;
import org.sondage.workbench.internal.widgets.Glyph;
import org.sondage.workbench.internal.widgets.Remarks;
import org.sondage.workbench.internal.widgets.Widgets;

/** The settings and the remarks of the run that is selected in the table. */
final class TrialForm {
    private final Session session;
    private final JPanel panel = Widgets.column("0");
    private final JLabel title = Widgets.heading("");
    private final JCheckBox fromModel =
            Widgets.named(new JCheckBox("Start from the working model"), "Start from the working model");
    private final RecipeForm recipe;
    private final MethodAbilities abilities;
    private final Remarks remarks = new Remarks();
    private Optional<Trial> shown = Optional.empty();

    TrialForm(Session session) {
        this.session = session;
        abilities = new MethodAbilities(session.engine().catalog(), this::offerStart);
        recipe = new RecipeForm(
                session.engine().catalog(), change -> change(trial -> trial.withRecipe(change.apply(trial.recipe()))));
        fromModel.addActionListener(event -> change(trial -> trial.withFromWorkingModel(fromModel.isSelected())));
        panel.add(title, "split 3, growx, wmin 0");
        panel.add(
                Widgets.link("Duplicate", "Run this method once more, to give it other settings", this::duplicate),
                "growx 0");
        panel.add(Widgets.link("Remove", "Take this run out of the comparison", this::remove), "growx 0, gapleft 10");
        panel.add(recipe.methodSettings());
        panel.add(fromModel);
        panel.add(Fold.of("Forward model and seed", recipe.otherSettings()));
        panel.add(remarks.component());
    }

    JComponent component() {
        return panel;
    }

    void show(Optional<TrialTable.Row> row) {
        Optional<TrialRunner.Standing> standing = row.map(TrialTable.Row::standing);
        Optional<Trial> next = standing.map(TrialRunner.Standing::trial);
        if (!next.map(Trial::number).equals(shown.map(Trial::number))) {
            Widgets.commitTyping();
        }
        shown = next;
        panel.setVisible(shown.isPresent());
        shown.ifPresent(trial -> {
            title.setText(Trials.methodOf(trial));
            title.setIcon(Glyph.swatch(session.theme().series(row.orElseThrow().series())));
            recipe.show(trial.recipe());
            fromModel.setSelected(trial.isFromWorkingModel());
        });
        offerStart();
        remarks.show(standing.flatMap(TrialRunner.Standing::result));
    }

    private void offerStart() {
        shown.ifPresent(trial -> fromModel.setVisible(
                abilities.obeys(trial.recipe().method(), Constraints.Kind.START) || trial.isFromWorkingModel()));
    }

    private void change(UnaryOperator<Trial> change) {
        shown.ifPresent(
                trial -> session.edit("Change run", project -> Trials.changing(project, trial.number(), change)));
    }

    private void duplicate() {
        shown.ifPresent(trial -> session.edit(
                "Duplicate run", project -> Trials.adding(project, trial.recipe(), trial.isFromWorkingModel())));
    }

    private void remove() {
        shown.ifPresent(trial -> session.edit(
                "Remove run", project -> Trials.removing(project, each -> each.number() == trial.number())));
    }
}
