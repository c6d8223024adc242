package org.sondage.workbench.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.sondage.api.Finding;
import org.sondage.api.engine.Result;
import org.sondage.api.engine.Verdict;

/** The warnings and notes of a result, in full. */
public final class Remarks {
    private final JPanel panel = Widgets.column("0");
    private final JPanel warnings = Widgets.column("0");
    private final JPanel notes = Widgets.column("0");

    public Remarks() {
        panel.add(warnings);
        panel.add(notes);
    }

    public JComponent component() {
        return panel;
    }

    /** Shows why a result failed or its verdict, what it warns of and what its method notes; nothing if there is no result. */
    public void show(Optional<Result> result) {
        List<Finding> findings = new ArrayList<>(result.map(Result::findings).orElse(List.of()));
        result.flatMap(Result::verdict)
                .ifPresent(verdict -> findings.add(
                        0,
                        Finding.of(
                                verdict.grade().compareTo(Verdict.Grade.DOUBTFUL) < 0
                                        ? Finding.Severity.NOTE
                                        : Finding.Severity.WARNING,
                                Finding.UNCLASSIFIED,
                                verdict.toString())));
        show(findings);
    }

    /** Shows findings, each with what to do about it. */
    public void show(List<Finding> findings) {
        show(findings, List.of());
    }

    /** Shows findings, and hints of the view's own after them. */
    public void show(List<Finding> findings, List<String> hints) {
        showTexts(
                findings.stream()
                        .filter(each -> each.severity() != Finding.Severity.NOTE)
                        .map(Remedies::say)
                        .toList(),
                Stream.concat(
                                findings.stream()
                                        .filter(each -> each.severity() == Finding.Severity.NOTE)
                                        .map(Remedies::say),
                                hints.stream())
                        .toList());
    }

    /** Shows what has been worded already. */
    public void showTexts(List<String> newWarnings, List<String> newNotes) {
        fill(warnings, newWarnings, Widgets::warning);
        fill(notes, newNotes, Widgets::note);
    }

    // Paragraphs are used again, since their numbers change at every step of a drag.
    private static void fill(JPanel column, List<String> texts, Function<String, JTextArea> paragraph) {
        while (column.getComponentCount() < texts.size()) {
            column.add(paragraph.apply(""));
        }
        for (int i = 0; i < column.getComponentCount(); i++) {
            Widgets.say((JTextArea) column.getComponent(i), i < texts.size() ? Widgets.capitalised(texts.get(i)) : "");
        }
        column.setVisible(!texts.isEmpty());
    }
}
