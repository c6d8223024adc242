package org.sondage.survey.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.engine.Origin;
import org.sondage.api.engine.Result;
import org.sondage.survey.Survey;
import org.sondage.survey.Surveys;

/** What a colleague needs to repeat a report, and a client does not. */
final class Appendix {
    private static final int DIGEST_DIGITS = 16;

    private Appendix() {}

    static List<Block> of(Survey survey, Surveys.Cover cover) {
        List<Block> blocks = new ArrayList<>();
        if (!cover.command().isEmpty()) {
            blocks.add(new Block.Paragraph("This command repeats the whole report:"));
            blocks.add(new Block.CommandLine(cover.command()));
        }
        for (int i = 0; i < survey.results().size(); i++) {
            Result result = survey.results().get(i);
            blocks.add(new Block.Heading("Sounding " + result.sounding().name()));
            blocks.add(new Block.Paragraph(origin(result)));
            String command = cover.commandOfStation().apply(i);
            if (!command.isEmpty()) {
                blocks.add(new Block.CommandLine(command));
            }
        }
        return blocks;
    }

    private static String origin(Result result) {
        Origin origin = result.origin();
        String maker = !result.isOk()
                ? "No model"
                : origin.bundle().isEmpty()
                        ? "Model made by hand"
                        : "Method " + result.label() + " from " + origin.bundle() + " " + origin.version()
                                + "; forward model " + origin.forwardModel();
        return maker + "; digest of the readings " + result.sounding().digest().substring(0, DIGEST_DIGITS) + ".";
    }
}
