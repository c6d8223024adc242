package org.sondage.cli.internal.invert;

import java.io.IOException;
import org.sondage.api.Finding;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Result;
import org.sondage.cli.internal.output.ResultText;

/** Shows the results of {@code invert} one after another: as JSON, in full, or a line each if there are many. */
final class Presenter {
    private static final int MOST_IN_FULL = 12;
    /** Warnings beyond this many would bury the progress; they stay in the JSON. */
    private static final int MOST_WARNINGS = 100;

    private final Invocation invocation;
    private final int count;
    private final ResultStream json;
    private int warnings;
    private int failures;

    Presenter(Invocation invocation, int count) {
        this.invocation = invocation;
        this.count = count;
        json = new ResultStream(invocation.out());
    }

    void show(Finished finished) throws IOException {
        Result result = finished.result();

        if (invocation.json()) {
            json.add(finished.json());
        } else if (result.isOk() && count <= MOST_IN_FULL) {
            ResultText.print(invocation.out(), result, finished.layers());
        } else if (result.isOk()) {
            invocation.out().println(ResultText.line(result));
        }
        failures += result.isOk() ? 0 : 1;
        for (Finding finding : result.findings()) {
            if (finding.severity() == Finding.Severity.ERROR
                    || (finding.severity() == Finding.Severity.WARNING && ++warnings <= MOST_WARNINGS)) {
                invocation.tell(count > 1 ? finding.at(result.sounding().name()) : finding);
            }
        }
    }

    /** Returns whether every result has a model. */
    boolean end() throws IOException {
        if (invocation.json()) {
            json.end();
        }
        if (warnings > MOST_WARNINGS) {
            invocation.warn((warnings - MOST_WARNINGS) + " more warnings are in the JSON of the results");
        }
        if (failures > 0 && count > 1) {
            invocation.inform(failures + " of " + count + " soundings failed");
        }
        return failures == 0;
    }
}
