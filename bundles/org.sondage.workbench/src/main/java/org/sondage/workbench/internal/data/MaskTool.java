package org.sondage.workbench.internal.data;

import java.util.Optional;
import org.sondage.api.Numbers;
import org.sondage.api.survey.Reading;
import org.sondage.charts.Mark;
import org.sondage.workbench.Session;
import org.sondage.workbench.internal.widgets.FigureTool;

/** Masks or unmasks the reading that is clicked in a chart of the selected sounding. */
public final class MaskTool implements FigureTool {
    private final Session session;

    public MaskTool(Session session) {
        this.session = session;
    }

    @Override
    public Optional<String> describe(Mark mark) {
        return readingOf(mark)
                .map(reading -> reading.geometry() + ": " + Numbers.text(reading.apparentResistivity(), 4)
                        + " Ω·m. Click to " + (reading.isMasked() ? "use it" : "mask it"));
    }

    @Override
    public void click(Mark mark) {
        readingOf(mark).ifPresent(reading -> ReadingEdits.mask(session, !reading.isMasked(), mark.index()));
    }

    private Optional<Reading> readingOf(Mark mark) {
        return session.selected()
                .map(chosen -> chosen.sounding().readings())
                .filter(readings -> mark.kind() == Mark.Kind.READING && mark.index() < readings.size())
                .map(readings -> readings.get(mark.index()));
    }
}
