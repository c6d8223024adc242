package org.sondage.io.internal.build;

import java.io.IOException;
import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.io.Dataset;
import org.sondage.api.survey.Sounding;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.table.Origin;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.table.TableFinder;
import org.sondage.io.sheet.Sheet;

/** The steps that text and workbooks share: find the tables, name their columns, convert units, build soundings. */
public final class SheetPipeline {
    private SheetPipeline() {}

    /**
     * Reads the sheets of one file.
     *
     * @param separator what parts the cells of a text file, or 0
     * @param notes what was assumed in the steps before
     */
    public static Dataset read(List<? extends Sheet> sheets, char separator, Options options, Notes notes)
            throws IOException {
        Limits.checkSize(options.request().source());
        String file = options.request().source().name();
        Gathering gathering = new Gathering(file, notes);
        InputException refusal = null;
        for (Sheet sheet : sheets) {
            SheetTables tables = new SheetTables(options, notes);
            TableFinder finder =
                    new TableFinder(new Origin(file, sheet.name(), separator), options, notes, tables::add);
            sheet.read((line, cells) -> {
                finder.accept(new Row(line, cells));
                return !finder.hasGivenUp();
            });
            InputException failure = finder.finish();
            failure = failure != null ? failure : tables.refusal();
            if (failure != null && finder.holdsNumbers()) {
                notes.add(because(Finding.warning("sheet-left-out", "left out: "), failure.finding()));
            }
            boolean moreTelling = failure != null
                    && (refusal == null
                            || (finder.holdsNumbers()
                                    && !refusal.finding().code().equals("unclear-array")));
            refusal = moreTelling ? failure : refusal;
            gathering.add(sheet.name(), tables.soundings());
            gathering.addStations(finder.stations().coordinates());
        }
        if (gathering.isEmpty() && options.request().surveyOnly()) {
            gathering.planListedStations();
        }
        if (gathering.isEmpty()) {
            List<Finding> reasons = notes.all();
            Finding empty = Finding.error(
                    "no-readings",
                    file + " has no readings with a spacing and a measured value" + (reasons.isEmpty() ? "" : "; "));
            throw refusal != null
                    ? refusal
                    : InputException.of(reasons.isEmpty() ? empty : because(empty, reasons.get(reasons.size() - 1)));
        }
        List<Sounding> soundings = gathering.soundings();
        return Dataset.ofFindings(soundings, notes.all());
    }

    /** Returns a finding whose message goes on with that of its cause, and which has the remedies of that. */
    static Finding because(Finding opening, Finding cause) {
        Finding whole = Finding.of(opening.severity(), opening.code(), opening.message() + cause.message());
        for (Remedy remedy : cause.remedies()) {
            whole = whole.withRemedy(remedy);
        }
        return whole;
    }
}
