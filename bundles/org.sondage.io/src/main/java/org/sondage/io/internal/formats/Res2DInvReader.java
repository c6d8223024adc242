package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.text.TextFile;

/** Reads the lines of Res2DInv with a conventional array (codes 1 to 7) or a general one (11). */
@Component(service = SoundingReader.class)
public final class Res2DInvReader extends ProgramReader {
    private static final int GENERAL = 11;
    private static final int ALONG_GROUND = 2;
    /** The columns of x and z. */
    private static final int PLACES = 8;

    @Override
    public String id() {
        return "res2dinv";
    }

    @Override
    public String summary() {
        return "Res2DInv .dat: a multi-electrode line";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Options.LENGTH_UNIT, Options.Z, TextFile.ENCODING);
    }

    @Override
    public Match recognise(DataSource source) throws IOException {
        Lines lines = Lines.glance(source);
        int code = Lines.countIn(lines.peek(2));
        if (Lines.numbersIn(lines.peek(1).replace(',', '.')).length != 1 || code < 1 || code > 15) {
            return Match.NO;
        }
        boolean counted = Lines.countIn(lines.peek(3)) > 0
                && isFlag(lines.peek(4))
                && isFlag(lines.peek(5))
                && Lines.numbersIn(lines.peek(6)).length != 1;
        boolean captioned = code >= GENERAL
                && Lines.countIn(lines.peek(3)) >= 0
                && Lines.numbersIn(lines.peek(4)).length == 0
                && isFlag(lines.peek(5));
        return counted || captioned || mentions(lines.peek(3), "remote") || mentions(lines.peek(3), "type of")
                ? Match.CERTAIN
                : Match.NO;
    }

    private static boolean isFlag(String text) {
        return Lines.countIn(text) >= 0 && Lines.countIn(text) <= 2;
    }

    private static boolean mentions(String text, String words) {
        return text.toLowerCase(Locale.ROOT).replace('\t', ' ').contains(words);
    }

    @Override
    void read(ReadRequest request, Notes notes, Rows rows) throws IOException {
        Lines lines = Lines.of(request.source(), request.settings(), notes);
        lines.text();
        lines.numbers(1, "the interval of the electrodes");
        int code = lines.whole(1, 99, "the code of the array");
        if (code > 7 && code != GENERAL) {
            throw InputException.of(Finding.error(
                    "format-not-read",
                    request.source().name() + " is a Res2DInv file of array " + code
                            + "; only 1 to 7 and 11 are read"));
        }
        if (code == GENERAL) {
            lines.numbers(1, "the sub-type of the array");
        }
        skipRemoteElectrodes(lines, notes);
        boolean resistances = false;
        if (lines.hasMore() && Lines.numbersIn(lines.peek(0)).length == 0) {
            lines.text();
            resistances = lines.whole(0, 1, "the kind of measurement") == 1;
        }
        int count = lines.whole(1, Limits.ROWS, "the count of readings");
        int kindOfX = lines.whole(0, 2, "the kind of x");
        List<String> headings = new ArrayList<>(List.of(
                "ax", "bx", "mx", "nx", "az", "bz", "mz", "nz", resistances ? "resistance (ohm)" : "rhoa (ohm m)"));
        boolean chargeable = lines.whole(0, 1, "the flag of chargeability") == 1;
        if (chargeable) {
            lines.text();
            headings.add("chargeability (" + lines.text().replaceAll("[()]", "") + ")");
            lines.text();
        }
        if (lines.hasMore() && mentions(lines.peek(0), "error")) {
            lines.text();
            lines.text();
            lines.whole(0, 0, "the kind of error");
            headings.add(resistances ? "error (ohm)" : "error (ohm m)");
            if (chargeable) {
                notes.add(Notes.UNUSED_COLUMNS, "not used: the last column, the error of the chargeability");
            }
        }
        rows.head(headings.toArray(String[]::new));
        int values = headings.size() - PLACES;
        for (int i = 1; i <= count; i++) {
            double[] cells = new double[headings.size()];
            Arrays.fill(cells, Double.NaN);
            double[] row = lines.numbers(2 + values, "reading " + i + " of " + count);
            int first = code == GENERAL ? 1 + 2 * (int) row[0] : code == 3 || code >= 6 ? 3 : 2;
            if (row.length < first + values || (code == GENERAL && (row[0] < 2 || row[0] > 4))) {
                throw lines.fault("this is no whole reading of array " + code);
            }
            if (code == GENERAL) {
                placeListed(row, kindOfX != ALONG_GROUND, cells);
            } else {
                placeRegular(code, row, kindOfX == 1, cells);
            }
            if (code == GENERAL && kindOfX == ALONG_GROUND && row[2] != row[4]) {
                notes.add("heights-assumed", "x runs along the ground, so the heights of the electrodes are not used");
            }
            System.arraycopy(row, first, cells, PLACES, values);
            if (row.length > first + values + (chargeable && values > 2 ? 1 : 0)) {
                notes.add(Notes.UNUSED_COLUMNS, "not used: column " + (first + values + 1) + " and any after it");
            }
            rows.add(lines.number(), List.of(), cells);
        }
        if (lines.hasMore() && Lines.numbersIn(lines.peek(0)).length > 2) {
            notes.add(
                    "rows-left-out",
                    "line " + (lines.number() + 1) + " and any after it are left out: the file promises only " + count
                            + " readings");
        } else if (lines.hasMore() && Lines.countIn(lines.peek(0)) != 0) {
            notes.add("rows-left-out", "what follows the readings, such as topography, is not used");
        }
    }

    private static void skipRemoteElectrodes(Lines lines, Notes notes) {
        if (lines.hasMore() && mentions(lines.peek(0), "remote")) {
            while (lines.hasMore() && Lines.countIn(lines.peek(0)) < 0 && !mentions(lines.peek(0), "type of")) {
                lines.text();
            }
            notes.add(
                    "positions-assumed",
                    "the places of the remote electrodes are not used: they are taken as infinitely far");
        }
    }

    /** A row lists x and z of A, B, M, N; with three electrodes B is remote, and with two N is as well. */
    private static void placeListed(double[] row, boolean withHeights, double[] cells) {
        int[] electrodes = row[0] == 4 ? new int[] {0, 1, 2, 3} : row[0] == 3 ? new int[] {0, 2, 3} : new int[] {0, 2};
        for (int i = 0; i < electrodes.length; i++) {
            cells[electrodes[i]] = row[1 + 2 * i];
            cells[4 + electrodes[i]] = withHeights ? row[2 + 2 * i] : Double.NaN;
        }
    }

    private static void placeRegular(int code, double[] row, boolean fromMidpoint, double[] cells) {
        double n = Math.abs(row[2]);
        double remote = Double.NaN;
        // A, B, M and N, in multiples of a from the first electrode.
        double[] steps = switch (code) {
            case 1 -> new double[] {0, 3, 1, 2};
            case 2 -> new double[] {0, remote, 1, remote};
            case 3 -> new double[] {1, 0, n + 1, n + 2};
            case 4 -> new double[] {1, 0, 2, 3};
            case 5 -> new double[] {0, 2, 1, 3};
            case 6 -> row[2] > 0 ? new double[] {0, remote, n, n + 1} : new double[] {n + 1, remote, 1, 0};
            default -> new double[] {0, 2 * n + 1, n, n + 1};
        };
        double length = Arrays.stream(steps).filter(Double::isFinite).max().orElse(0);
        for (int i = 0; i < steps.length; i++) {
            cells[i] = row[0] + row[1] * (steps[i] - (fromMidpoint ? length / 2 : 0));
        }
    }
}
