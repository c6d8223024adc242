package org.sondage.io.internal.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Sounding;
import org.sondage.io.internal.table.Grid;
import org.sondage.io.internal.table.Header;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.StationName;

/** The tables of one sheet. Beside its measurements a sheet holds settings, means and results, which are no soundings. */
final class SheetTables {
    /** As |ln ratio|: what rounding to three digits allows. */
    private static final double ROUNDING = 0.006;
    /** Tables are compared with so many soundings before them at most. */
    private static final int MOST_COMPARED = 200;

    private record Found(Header header, String place, String site, List<Sounding> soundings, Notes notes) {}

    private final Options options;
    private final Notes notes;
    private final List<Found> tables = new ArrayList<>();
    private @Nullable InputException unclear;
    private int longestUnclear;

    private final List<Finding> leftOut = new ArrayList<>();

    SheetTables(Options options, Notes notes) {
        this.options = options;
        this.notes = notes;
    }

    /** An unclear table does not keep the others from being read; a faulty reading does. */
    void add(Grid grid) {
        if (tables.stream().mapToInt(table -> table.soundings.size()).sum() > 1
                && grid.titles().announcesStatistics()) {
            leftOut.add(Finding.warning("table-left-out", "left out, as a table of means or deviations")
                    .at(grid.origin().place(grid.header().line())));
            return;
        }
        Notes own = new Notes();
        try {
            List<Sounding> built = new ArrayList<>(new SoundingBuilder(grid, options, own).build());
            dropMean(built, own);
            tables.add(new Found(
                    grid.header(),
                    grid.origin().place(grid.header().line()),
                    grid.titles().name(0, Limits.COLUMNS),
                    built,
                    own));
        } catch (InputException refused) {
            if (!(refused.getCause() instanceof UnclearTable)) {
                throw refused;
            }
            if (grid.size() > longestUnclear) {
                longestUnclear = grid.size();
                unclear = refused;
            }
            // Naming the columns would name those of every table, so it is no remedy for one.
            Finding reason = refused.finding();
            leftOut.add(
                    grid.size() == 1
                            ? oneRow(grid.origin().place(grid.header().line()))
                            : reason.code().equals("unclear-array")
                                    ? SheetPipeline.because(Finding.warning("table-left-out", "left out: "), reason)
                                    : Finding.warning("table-left-out", "left out: " + reason.message()));
        }
    }

    /** Returns why the sheet has no sounding, if a table was unclear. */
    @Nullable
    InputException refusal() {
        return tables.stream().anyMatch(table -> !table.soundings.isEmpty()) ? null : unclear;
    }

    /** Returns the soundings, and notes what was assumed of them and which tables are left out. */
    List<Sounding> soundings() {
        Found fullest = tables.stream()
                .max(Comparator.comparingInt(SheetTables::longest))
                .orElse(null);
        List<Sounding> kept = new ArrayList<>();
        List<Found> sources = new ArrayList<>();
        for (Found table : tables) {
            if (fullest != null
                    && longest(table) == 1
                    && longest(fullest) > 3
                    && !table.header.repeats(fullest.header)
                    && !table.header.sharesSpacingWith(fullest.header)) {
                notes.add(oneRow(table.place));
            } else if (sources.stream().anyMatch(source -> isComputed(table, source))) {
                notes.add("table-left-out", table.place + ": left out, as this table is computed from one above it");
            } else {
                table.notes.all().forEach(notes::add);
                kept.addAll(table.soundings);
                sources.add(table);
                if (sources.size() > 4) {
                    sources.remove(0);
                }
            }
        }
        if (!kept.isEmpty()) {
            leftOut.forEach(notes::add);
        }
        return kept;
    }

    private static Finding oneRow(String place) {
        return Finding.warning("table-left-out", "left out, as one row under other headings is no sounding")
                .at(place);
    }

    private static int longest(Found table) {
        return table.soundings.stream()
                .mapToInt(sounding -> sounding.readings().size())
                .max()
                .orElse(0);
    }

    /** A table of results holds the same resistivities under other headings, or under the same ones as if resistances. */
    private static boolean isComputed(Found table, Found source) {
        if (table.soundings.isEmpty()
                || !(table.site.isEmpty() || table.site.equals(source.site))
                || table.soundings.size() > MOST_COMPARED
                || source.soundings.size() > MOST_COMPARED) {
            return false;
        }
        boolean reworded = !table.header.repeats(source.header);
        return table.soundings.stream()
                .allMatch(sounding -> (reworded && isMean(sounding, source.soundings))
                        || source.soundings.stream().anyMatch(earlier -> {
                            if (!sounding.survey().equals(earlier.survey())
                                    || sounding.readings().size() < 3) {
                                return false;
                            }
                            int size = sounding.readings().size();
                            IntToDoubleFunction ratio = i -> Math.log(value(sounding, i) / value(earlier, i));
                            Sample overFactor = new Sample(
                                    size,
                                    i -> ratio.applyAsDouble(i)
                                            - Math.log(earlier.readings()
                                                    .get(i)
                                                    .geometry()
                                                    .geometricFactor()));
                            return (reworded
                                            && new Sample(size, i -> Math.abs(ratio.applyAsDouble(i))).median()
                                                    < ROUNDING)
                                    || overFactor.quantile(0.8) - overFactor.quantile(0.3) < 2 * ROUNDING;
                        }));
    }

    /** Drops the last sounding of a table if it is the mean of the others, whatever it is called. */
    private static void dropMean(List<Sounding> soundings, Notes notes) {
        int last = soundings.size() - 1;
        if (last >= 2
                && !StationName.isExplicit(soundings.get(last).name())
                && isMean(soundings.get(last), soundings.subList(0, last))) {
            notes.add(
                    "mean-left-out",
                    Notes.quote(soundings.remove(last).name()) + " is left out, as it is the mean of the others");
        }
    }

    private static boolean isMean(Sounding sounding, List<Sounding> others) {
        int size = sounding.readings().size();
        if (size < 4
                || others.size() < 2
                || !others.stream().allMatch(other -> other.survey().equals(sounding.survey()))) {
            return false;
        }
        boolean differ = false;
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (Sounding other : others) {
                sum += value(other, i);
            }
            if (!(Math.abs(Math.log(value(sounding, i) * others.size() / sum)) < ROUNDING)) {
                return false;
            }
            differ |= Math.abs(Math.log(value(sounding, i) / value(others.get(0), i))) > 3 * ROUNDING;
        }
        return differ;
    }

    private static double value(Sounding sounding, int reading) {
        return sounding.readings().get(reading).apparentResistivity();
    }
}
