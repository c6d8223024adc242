package org.sondage.survey.internal.report;

import java.util.List;
import org.sondage.charts.Figure;

/** A piece of a report, which HTML and pages each set in their own way. All text is plain, never markup. */
sealed interface Block permits Block.Heading, Block.Paragraph, Block.Bullets, Block.Picture, Block.CommandLine, Grid {
    /** A title within a chapter. */
    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** Remarks or, if they are alerts, warnings. */
    record Bullets(List<String> items, boolean alerts) implements Block {}

    record Picture(Figure figure) implements Block {}

    /** What to type. */
    record CommandLine(String text) implements Block {}
}
