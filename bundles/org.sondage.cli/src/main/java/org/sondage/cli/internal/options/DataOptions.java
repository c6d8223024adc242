package org.sondage.cli.internal.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.command.Invocation;
import org.sondage.api.earth.Earth;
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

    /** Returns the flags: the host's own and those of every installed reader, which may share one. */
    public static List<Setting<?>> settings(Engine engine) {
        List<Setting<?>> settings = new ArrayList<>(List.of(ARRAY, SOUNDING, MASK, MIDPOINT, FORMAT));
        for (Setting<?> offered : readerSettings(engine)) {
            if (settings.stream().noneMatch(setting -> setting.key().equals(offered.key()))) {
                settings.add(offered);
            }
        }
        return settings;
    }

    private static List<Setting<?>> readerSettings(Engine engine) {
        List<Setting<?>> settings = new ArrayList<>();
        for (Catalog.Entry<SoundingReader> reader : engine.catalog().all(SoundingReader.class)) {
            settings.addAll(reader.description().settings());
        }
        return settings;
    }

    /** Returns what the flags say about a file. */
    public static ReadOptions readOptions(Engine engine, Settings flags) {
        ReadOptions options = ReadOptions.none()
                .withSettings(flags.only(readerSettings(engine)))
                .withTimeout(RecipeOptions.timeout(flags).orElse(null));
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
        return read(engine, invocation, files, options, false).dataset();
    }

    /**
     * Reads the operands for a batch. Among several files, one that cannot be read becomes a sounding with no readings
     * that carries the reason, so that it fails in its place and the others go on.
     */
    public static Intake readBatch(Engine engine, Invocation invocation) throws IOException {
        List<String> files = invocation.operands();
        return read(engine, invocation, files, readOptions(engine, invocation.settings()), files.size() > 1);
    }

    private static Intake read(
            Engine engine, Invocation invocation, List<String> files, ReadOptions options, boolean goOn)
            throws IOException {
        if (files.isEmpty()) {
            throw new InputException("name a data file, or - for standard input");
        }
        List<Sounding> soundings = new ArrayList<>();
        List<Intake.Place> places = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        Map<String, Earth> models = Map.of();
        for (String file : files) {
            DataSource source = null;
            List<Sounding> inFile;
            try {
                DataSource opened = open(file, invocation);
                Dataset dataset = engine.read(opened, options);
                source = opened;
                inFile = dataset.soundings();
                models = files.size() == 1 ? dataset.models() : models;
                dataset.findings().forEach(finding -> findings.add(files.size() > 1 ? finding.at(file) : finding));
            } catch (InputException fault) {
                if (!goOn) {
                    throw fault;
                }
                inFile = List.of(Sounding.of(UNNAMED, "general", List.of())
                        .withFinding(fault.finding().withSeverity(Finding.Severity.WARNING))
                        .withSource(file));
            }
            for (int i = 0; i < inFile.size(); i++) {
                Sounding sounding = inFile.get(i);
                soundings.add(files.size() > 1 && inFile.size() == 1 ? sounding.withName(sounding.title()) : sounding);
                places.add(new Intake.Place(source, i));
            }
        }
        findings.forEach(invocation::tell);
        Settings flags = invocation.settings();
        List<Integer> picked = pick(soundings, flags.all(SOUNDING));
        return new Intake(
                Dataset.ofFindings(
                                Masks.apply(
                                        flags.all(MASK),
                                        picked.stream().map(soundings::get).toList()),
                                findings)
                        .withModels(models),
                picked.stream().map(places::get).toList());
    }

    /** Returns the indices of the soundings with these names, or of all if there are no names. */
    private static List<Integer> pick(List<Sounding> soundings, List<String> names) {
        for (String name : names) {
            if (soundings.stream().noneMatch(sounding -> sounding.name().equals(name))) {
                throw InputException.of(Finding.error(
                        "unknown-sounding",
                        "no sounding is named '" + name + "'; the names are "
                                + soundings.stream()
                                        .limit(NAMES_LISTED)
                                        .map(Sounding::name)
                                        .collect(Collectors.joining(", "))
                                + (soundings.size() > NAMES_LISTED
                                        ? " and " + (soundings.size() - NAMES_LISTED) + " more"
                                        : "")));
            }
        }
        return IntStream.range(0, soundings.size())
                .filter(i -> names.isEmpty() || names.contains(soundings.get(i).name()))
                .boxed()
                .toList();
    }
}
