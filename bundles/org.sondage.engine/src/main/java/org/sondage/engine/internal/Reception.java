package org.sondage.engine.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ModelReader;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;

/** Takes in a file: finds its reader, and lends that reader the installed arrays. */
record Reception(Catalog catalog, SiteDefaults defaults, Watchdog watchdog) {
    private static final int MEGABYTE = 1 << 20;

    Dataset read(DataSource source, ReadOptions options) {
        options.array()
                .ifPresent(
                        array -> array.settings().validateFor(array(array.id()).description()));
        List<Finding> warnings = new ArrayList<>();
        // Reading takes time in proportion to the file, which a timeout meant for one inversion does not allow for.
        Optional<Duration> limit = options.timeout()
                .map(Watchdog::atLeastTheLeast)
                .map(each -> each.multipliedBy(1 + source.size() / MEGABYTE));
        Catalog.Entry<SoundingReader> reader = options.reader()
                .map(id -> catalog.require(SoundingReader.class, id))
                .orElseGet(() -> recognise(
                        SoundingReader.class, candidate -> candidate.recognise(source), source, limit, warnings));
        Settings settings = options.settings().only(reader.description().settings());
        for (String key : options.settings().keys()) {
            if (!settings.keys().contains(key)) {
                warnings.add(Finding.warning(
                        "setting-ignored",
                        "the option '" + key + "' is ignored: the " + reader.id() + " format has no use for it"));
            }
        }
        Request request = new Request(this, source, options, defaults.complete(reader.description(), settings));
        Dataset dataset = watchdog.within(limit, () -> read(reader, source, provider -> provider.read(request)));
        if (dataset.soundings().isEmpty()) {
            throw InputException.of(Finding.error("no-soundings", source.name() + " holds no soundings"));
        }
        warnings.addAll(dataset.findings());
        List<Sounding> soundings = new ArrayList<>();
        for (Sounding sounding : dataset.soundings()) {
            Sounding sourced = sounding.withSource(source.name());
            soundings.add(
                    options.midpoint().isPresent()
                            ? MidpointGather.gather(sourced, options.midpoint().getAsDouble(), warnings::add)
                            : sourced);
        }
        return Dataset.ofFindings(soundings, warnings).withModels(dataset.models());
    }

    Earth readModel(DataSource source, Optional<Duration> limit) {
        Catalog.Entry<ModelReader> reader = recognise(
                ModelReader.class, candidate -> candidate.recognise(source), source, limit, new ArrayList<>());
        return watchdog.within(limit, () -> read(reader, source, provider -> provider.read(source)));
    }

    /** Something that a reader is asked about a file. */
    private interface Question<P, T> {
        T putTo(P reader) throws IOException;
    }

    private static <P extends Provider, T> T read(Catalog.Entry<P> reader, DataSource source, Question<P, T> reading) {
        return Guard.call(reader, () -> {
            try {
                return reading.putTo(reader.provider());
            } catch (IOException failure) {
                throw InputException.of(
                        Finding.error("unreadable", source.name() + " cannot be read: " + failure.getMessage()),
                        failure);
            }
        });
    }

    private <P extends Provider> Catalog.Entry<P> recognise(
            Class<P> kind,
            Question<P, SoundingReader.Match> question,
            DataSource source,
            Optional<Duration> limit,
            List<Finding> warnings) {
        Catalog.Entry<P> best = null;
        SoundingReader.Match bestMatch = SoundingReader.Match.NO;
        List<Catalog.Entry<P>> readers = catalog.all(kind);
        for (Catalog.Entry<P> reader : readers) {
            try {
                SoundingReader.Match match =
                        watchdog.within(limit, () -> Guard.call(reader, () -> question.putTo(reader.provider())));
                if (match.compareTo(bestMatch) > 0) {
                    best = reader;
                    bestMatch = match;
                }
            } catch (ProviderException broken) {
                warnings.add(broken.finding().withSeverity(Finding.Severity.WARNING));
            }
        }
        if (best == null) {
            throw InputException.of(Finding.error(
                    "unknown-format",
                    source.name() + " is in no known format; the readers are "
                            + String.join(
                                    ", ",
                                    readers.stream().map(Catalog.Entry::id).toList())));
        }
        return best;
    }

    Geometry layOut(Selection array, Spacing spacing) {
        Catalog.Entry<ElectrodeArray> entry = array(array.id());
        Settings settings = defaults.complete(entry.description(), array.settings());
        return Guard.call(entry, () -> entry.provider().layOut(spacing, settings));
    }

    private Catalog.Entry<ElectrodeArray> array(String id) {
        return catalog.require(ElectrodeArray.class, id);
    }

    private static final class Request implements ReadRequest {
        /** A file of soundings repeats a few dozen spacings; one that never repeats should not be held twice. */
        private static final int REMEMBERED_SPACINGS = 1 << 16;

        private final Reception reception;
        private final DataSource source;
        private final ReadOptions options;
        private final Settings settings;
        private final Map<String, Map<Spacing, Geometry>> laidOut = new HashMap<>();

        Request(Reception reception, DataSource source, ReadOptions options, Settings settings) {
            this.reception = reception;
            this.source = source;
            this.options = options;
            this.settings = settings;
        }

        @Override
        public DataSource source() {
            return source;
        }

        @Override
        public Optional<String> array() {
            return options.array().map(Selection::id);
        }

        @Override
        public Settings settings() {
            return settings;
        }

        @Override
        public boolean surveyOnly() {
            return options.isSurveyOnly();
        }

        @Override
        public synchronized Geometry layOut(String array, Spacing spacing) {
            Map<Spacing, Geometry> known = laidOut.computeIfAbsent(array, id -> new HashMap<>());
            if (known.size() >= REMEMBERED_SPACINGS) {
                known.clear();
            }
            return known.computeIfAbsent(
                    spacing,
                    key -> reception.layOut(
                            options.array()
                                    .filter(named -> named.id().equals(array))
                                    .orElse(Selection.of(array)),
                            key));
        }
    }
}
