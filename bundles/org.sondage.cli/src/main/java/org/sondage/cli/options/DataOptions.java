package org.sondage.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.SoundingReader;
import org.sondage.api.survey.Sounding;

/** The flags of every command that reads data, and the reading itself. */
public final class DataOptions {
    /** Names the array. */
    public static final Setting<String> ARRAY = Setting.text(
                    "array", "the electrode array, where the file does not tell")
            .withPlaceholder("ID");

    static final Setting<String> SOUNDING = Setting.text("sounding", "take only the sounding of this name")
            .withPlaceholder("NAME")
            .repeatable();
    static final Setting<String> MASK = Setting.text(
                    "mask",
                    "leave readings out: numbers as 'read' shows them (3,7-9), ab2=20, mn2=5 or line=7; "
                            + "NAME:3 for one sounding")
            .withPlaceholder("READINGS")
            .repeatable();
    private static final Setting<String> FORMAT = Setting.text(
                    "format", "the reader, where the format is not recognised")
            .withPlaceholder("ID");
    private static final Setting<Double> MIDPOINT = Setting.number(
                    "midpoint", "gather a sounding from a multi-electrode line at this x")
            .withUnit("m")
            .withPlaceholder("X");
    private static final Setting<Path> FILE = Setting.path("file", "a data file");

    /** What a reader calls the only sounding of a file that names none. */
    private static final String UNNAMED = "1";

    private static final int NAMES_LISTED = 20;

    private DataOptions() {}

    /** Returns the flags: the host's own and those of every installed reader. */
    public static List<Setting<?>> settings(Engine engine) {
        List<Setting<?>> settings = new ArrayList<>(List.of(ARRAY, SOUNDING, MASK, MIDPOINT, FORMAT));
        settings.addAll(readerSettings(engine));
        return settings;
    }

    private static List<Setting<?>> readerSettings(Engine engine) {
        List<Setting<?>> settings = new ArrayList<>();
        for (Catalog.Entry<SoundingReader> reader : engine.catalog().all(SoundingReader.class)) {
            settings.addAll(reader.provider().settings());
        }
        return settings;
    }

    /** Returns what the flags say about a file. */
    public static ReadOptions readOptions(Engine engine, Settings flags) {
        ReadOptions options = ReadOptions.none().withSettings(flags.only(readerSettings(engine)));
        options = flags.find(ARRAY).map(Selections::one).map(options::withArray).orElse(options);
        options = flags.find(FORMAT).map(options::withReader).orElse(options);
        return flags.find(MIDPOINT).map(options::withMidpoint).orElse(options);
    }

    /** Opens a file that the user named; {@code -} is standard input. */
    public static DataSource open(String file, Invocation invocation) throws IOException {
        return file.equals("-") ? DataSource.of("standard input", invocation.in()) : DataSource.of(FILE.parse(file));
    }

    /** Reads the operands, picks and masks soundings as the flags say, and shows the warnings on the files. */
    public static Dataset read(Engine engine, Invocation invocation) throws IOException {
        return read(engine, invocation, invocation.operands(), readOptions(engine, invocation.settings()));
    }

    /** Reads these files in the same way. */
    public static Dataset read(Engine engine, Invocation invocation, List<String> files, ReadOptions options)
            throws IOException {
        return read(engine, invocation, files, options, (file, fault) -> {
            throw fault;
        });
    }

    /**
     * Reads the operands for a batch. Among several files, one that cannot be read becomes a sounding with no readings
     * that carries the reason, so that it fails in its place and the others go on.
     */
    public static Dataset readBatch(Engine engine, Invocation invocation) throws IOException {
        if (invocation.operands().size() < 2) {
            return read(engine, invocation);
        }
        return read(
                engine,
                invocation,
                invocation.operands(),
                readOptions(engine, invocation.settings()),
                (soundings, fault) -> soundings.add(
                        Sounding.of(UNNAMED, "general", List.of()).withWarning(String.valueOf(fault.getMessage()))));
    }

    private static Dataset read(
            Engine engine,
            Invocation invocation,
            List<String> files,
            ReadOptions options,
            BiConsumer<List<Sounding>, InputException> onFault)
            throws IOException {
        if (files.isEmpty()) {
            throw new InputException("name a data file, or - for standard input");
        }
        List<Sounding> soundings = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (String file : files) {
            List<Sounding> inFile = new ArrayList<>();
            try {
                Dataset dataset = engine.read(open(file, invocation), options);
                inFile.addAll(dataset.soundings());
                dataset.warnings().forEach(warning -> warnings.add(files.size() > 1 ? file + ": " + warning : warning));
            } catch (InputException fault) {
                onFault.accept(inFile, fault);
                inFile.replaceAll(placeholder -> placeholder.withSource(file));
            }
            if (files.size() > 1 && inFile.size() == 1) {
                inFile.set(0, inFile.get(0).withName(title(inFile.get(0))));
            }
            soundings.addAll(inFile);
        }
        warnings.forEach(invocation::warn);
        Settings flags = invocation.settings();
        return Dataset.of(Masks.apply(flags.all(MASK), pick(soundings, flags.all(SOUNDING))), warnings);
    }

    /** Returns what to call a sounding that is alone in its file: its name, or the file's if it has none. */
    public static String title(Sounding sounding) {
        return sounding.name().equals(UNNAMED) && !sounding.source().isEmpty()
                ? DataSource.of(sounding.source(), new byte[0]).baseName()
                : sounding.name();
    }

    private static List<Sounding> pick(List<Sounding> soundings, List<String> names) {
        for (String name : names) {
            if (soundings.stream().noneMatch(sounding -> sounding.name().equals(name))) {
                throw new InputException("no sounding is named '" + name + "'; the names are "
                        + soundings.stream()
                                .limit(NAMES_LISTED)
                                .map(Sounding::name)
                                .collect(Collectors.joining(", "))
                        + (soundings.size() > NAMES_LISTED
                                ? " and " + (soundings.size() - NAMES_LISTED) + " more"
                                : ""));
            }
        }
        return names.isEmpty()
                ? soundings
                : soundings.stream()
                        .filter(sounding -> names.contains(sounding.name()))
                        .toList();
    }
}
