package org.sondage.workbench.internal.actions;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.sondage.api.InputException;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.engine.ReadOptions;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.DataSource;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.json.EarthJson;
import org.sondage.json.Json;
import org.sondage.output.AtomicFile;
import org.sondage.output.CommandWriter;
import org.sondage.output.FileNames;

/**
 * Writes the command line that repeats a result. It names the file that the sounding came from if that still reads the
 * same. Readings that were pasted or changed, and any start model, are written to files named by their content.
 */
final class Repeater {
    private static final int DIGEST_LENGTH = 12;

    private final Engine engine;
    private final CommandWriter commands;
    private final Path folder;

    Repeater(Engine engine, CommandWriter commands, Path folder) {
        this.commands = commands;
        this.engine = engine;
        this.folder = folder;
    }

    String commandFor(Result result) {
        Sounding sounding = result.sounding();
        if (engine.catalog()
                .find(Inversion.class, result.recipe().method().id())
                .isEmpty()) {
            throw new InputException("'sondage invert' cannot repeat this result: no method "
                    + result.recipe().method().id() + " for single soundings is installed");
        }
        try {
            Optional<String> filedName = nameInItsFile(sounding);
            Path data = filedName.isPresent() ? Path.of(sounding.source()).toAbsolutePath() : snapshot(sounding);
            Optional<Earth> start = result.recipe().constraints().start();
            String startFile = start.isPresent() ? save(start.get()).toString() : "";
            return commands.invert(
                    data.toString(), filedName.map(sounding::withName).orElse(sounding), result.recipe(), startFile);
        } catch (IOException failure) {
            throw new InputException("its files cannot be written in " + folder + ": " + failure.getMessage(), failure);
        }
    }

    /** Returns the name that picks these readings, and no others, from the file that they came from. */
    private Optional<String> nameInItsFile(Sounding sounding) {
        if (!new File(sounding.source()).isFile()) {
            return Optional.empty();
        }
        try {
            List<Sounding> filed = engine.read(DataSource.of(Path.of(sounding.source())), ReadOptions.none())
                    .soundings();
            List<String> names = filed.stream().map(Sounding::name).toList();
            return filed.stream()
                    .filter(each -> isMaskedForm(sounding.readings(), each.readings()))
                    .map(Sounding::name)
                    .filter(name -> Collections.frequency(names, name) == 1)
                    .findFirst();
        } catch (InputException | ProviderException needsOptionsOrHasChanged) {
            return Optional.empty();
        }
    }

    // --mask can add to the masks of a file, but not lift them.
    private static boolean isMaskedForm(List<Reading> readings, List<Reading> filed) {
        return readings.size() == filed.size()
                && IntStream.range(0, filed.size())
                        .allMatch(i -> readings.get(i).equals(filed.get(i))
                                || readings.get(i).equals(filed.get(i).withMasked(true)));
    }

    private Path snapshot(Sounding sounding) throws IOException {
        String stem = FileNames.safe(sounding.name()) + "-" + digestOf(sounding.name() + sounding.digest());
        Path file = Files.createDirectories(folder).resolve(stem + "." + ProjectFile.EXTENSION);
        ProjectFile.save(Project.empty(engine.defaultRecipe()).adding(List.of(sounding)), file);
        return file;
    }

    private Path save(Earth start) throws IOException {
        String text = Json.line(json -> EarthJson.write(json, start)) + "\n";
        Path file = Files.createDirectories(folder).resolve("start-" + digestOf(text) + ".json");
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return file;
    }

    private static String digestOf(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "")
                .substring(0, DIGEST_LENGTH);
    }
}
