package org.sondage.workbench.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sondage.api.survey.Sounding;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;
import org.sondage.workbench.Session;

/** Brings soundings into a project. */
public final class Newcomers {
    private Newcomers() {}

    /** Adds soundings as one step of undo, selects the first, and starts to fit those that have readings. */
    public static void add(
            Session session, String edit, List<Sounding> soundings, UnaryOperator<Interpretation> setUp) {
        int before = session.project().interpretations().size();
        session.edit(edit, project -> {
            Project longer = project.adding(withDistinctNames(project, soundings));
            int firstId = longer.interpretations().get(before).id();
            return longer.changingAll(each -> each.id() >= firstId ? setUp.apply(each) : each);
        });
        List<Interpretation> all = session.project().interpretations();
        List<Interpretation> added = all.subList(before, all.size());
        added.stream().findFirst().ifPresent(first -> session.select(first.id()));
        List<Interpretation> measured = added.stream()
                .filter(each -> !each.sounding().readings().isEmpty())
                .toList();
        if (!measured.isEmpty()) {
            Fitting.fitNewcomers(session, measured);
        }
    }

    // The list and --sounding tell soundings apart by name.
    private static List<Sounding> withDistinctNames(Project project, List<Sounding> soundings) {
        Set<String> taken = project.interpretations().stream()
                .map(each -> each.sounding().name())
                .collect(Collectors.toCollection(HashSet::new));
        List<Sounding> renamed = new ArrayList<>();
        for (Sounding sounding : soundings) {
            String name = sounding.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = sounding.name() + " (" + copy + ")";
            }
            renamed.add(sounding.withName(name));
        }
        return renamed;
    }
}
