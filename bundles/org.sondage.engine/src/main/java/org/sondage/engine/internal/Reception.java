package org.sondage.engine.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.Settings;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.ReadRequest;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.survey.ElectrodeArray;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Spacing;

/** Takes in a file: finds its reader, and lends that reader the installed arrays. */
record Reception(Catalog catalog, SiteDefaults defaults) {
    Dataset read(DataSource source, ReadOptions options) {
        options.array()
                .ifPresent(
                        array -> array.settings().validateFor(array(array.id()).provider()));
        List<String> warnings = new ArrayList<>();
        Catalog.Entry<SoundingReader> reader = options.reader()
                .map(id -> catalog.require(SoundingReader.class, id))
                .orElseGet(() -> recognise(source, warnings));
        Settings settings = options.settings().only(reader.provider().settings());
        for (String key : options.settings().keys()) {
            if (!settings.keys().contains(key)) {
                warnings.add("--" + key + " is ignored: the " + reader.id() + " format has no use for it");
            }
        }
        Request request = new Request(this, source, options, defaults.complete(reader.provider(), settings));
        Dataset dataset = Guard.call(reader, () -> {
            try {
                return reader.provider().read(request);
            } catch (IOException failure) {
                throw new InputException(source.name() + " cannot be read: " + failure.getMessage(), failure);
            }
        });
        if (dataset.soundings().isEmpty()) {
            throw new InputException(source.name() + " holds no soundings");
        }
        warnings.addAll(dataset.warnings());
        List<Sounding> soundings = new ArrayList<>();
        for (Sounding sounding : dataset.soundings()) {
            Sounding sourced = sounding.withSource(source.name());
            soundings.add(
                    options.midpoint().isPresent()
                            ? MidpointGather.gather(sourced, options.midpoint().getAsDouble(), warnings::add)
                            : sourced);
        }
        return Dataset.of(soundings, warnings);
    }

    private Catalog.Entry<SoundingReader> recognise(DataSource source, List<String> warnings) {
        Catalog.Entry<SoundingReader> best = null;
        SoundingReader.Match bestMatch = SoundingReader.Match.NO;
        List<Catalog.Entry<SoundingReader>> readers = catalog.all(SoundingReader.class);
        for (Catalog.Entry<SoundingReader> reader : readers) {
            try {
                SoundingReader.Match match =
                        Guard.call(reader, () -> reader.provider().recognise(source));
                if (match.compareTo(bestMatch) > 0) {
                    best = reader;
                    bestMatch = match;
                }
            } catch (ProviderException broken) {
                warnings.add(String.valueOf(broken.getMessage()));
            }
        }
        if (best == null) {
            throw new InputException(source.name() + " is in no known format; the readers are "
                    + String.join(", ", readers.stream().map(Catalog.Entry::id).toList()));
        }
        return best;
    }

    Geometry layOut(Selection array, Spacing spacing) {
        Catalog.Entry<ElectrodeArray> entry = array(array.id());
        Settings settings = defaults.complete(entry.provider(), array.settings());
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
