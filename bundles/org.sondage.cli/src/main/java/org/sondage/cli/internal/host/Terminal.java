package org.sondage.cli.internal.host;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.sondage.api.Progress;
import org.sondage.cli.internal.output.TextTable;

/** The two streams to the user, and the progress bar that shares the second with warnings. */
final class Terminal implements Progress {
    private static final int BAR_WIDTH = 24;
    private static final long QUIET_START = 700_000_000;
    private static final long REDRAW = 100_000_000;
    /** Where the bar cannot be redrawn in place, a line this often is enough for a log. */
    private static final long LOG_LINE = 3_000_000_000L;

    private final PrintStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private long nextReport = System.nanoTime() + QUIET_START;
    private int barLength;

    Terminal(PrintStream standardOutput, PrintStream standardError) {
        rawOut = standardOutput;
        out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(standardOutput, StandardCharsets.UTF_8))) {
            @Override
            public void println(String line) {
                eraseBar();
                super.println(line);
            }
        };
        err = new PrintWriter(new OutputStreamWriter(standardError, StandardCharsets.UTF_8));
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Shows one line on standard error, after all that is already on standard output. */
    synchronized void tell(String message) {
        eraseBar();
        out.flush();
        err.println(TextTable.printable(message));
        err.flush();
    }

    synchronized void trace(Throwable failure) {
        failure.printStackTrace(err);
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17, 21 and 25.
    public synchronized void report(double fraction, String stage) {
        long now = System.nanoTime();
        if (now - nextReport < 0) {
            return;
        }
        boolean interactive = System.console() != null;
        nextReport = now + (interactive ? REDRAW : LOG_LINE);
        double done = fraction > 0 ? Math.min(1, fraction) : 0;
        int filled = (int) (done * BAR_WIDTH);
        String bar = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * done) + " % "
                + TextTable.printable(stage);
        eraseBar();
        out.flush();
        if (interactive) {
            err.print(bar);
            barLength = bar.length();
        } else {
            err.println(bar);
        }
        err.flush();
    }

    private synchronized void eraseBar() {
        if (barLength > 0) {
            err.print("\r" + " ".repeat(barLength) + "\r");
            err.flush();
            barLength = 0;
        }
    }

    boolean outputFailed() {
        return out.checkError() || rawOut.checkError();
    }

    void finish() {
        eraseBar();
        out.flush();
        err.flush();
    }
}
