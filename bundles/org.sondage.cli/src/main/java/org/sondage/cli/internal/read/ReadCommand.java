package org.sondage.cli.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.io.DataSource;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.io.SoundingWriter;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.cli.internal.output.HelpText;
import org.sondage.cli.internal.output.SoundingText;
import org.sondage.json.FindingJson;
import org.sondage.json.Json;
import org.sondage.json.SoundingJson;
import org.sondage.output.FileNames;

/** {@code sondage read}. */
@Component
public final class ReadCommand implements Command {
    private static final Setting<String> TO = Setting.text(
                    "to", "convert to this format, into --out or else onto standard output")
            .withPlaceholder("ID");

    private final Engine engine;

    @Activate
    public ReadCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "read";
    }

    @Override
    public String summary() {
        return "show what was understood of a file and what is wrong with its data, or convert it";
    }

    @Override
    public String operands() {
        return "FILE...";
    }

    @Override
    public List<String> examples() {
        return List.of("sondage read examples/marajo.csv", "sondage read examples/marajo.csv --to xlsx --out clean");
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(List.of(TO));
        settings.addAll(DataOptions.settings(engine));
        return settings;
    }

    @Override
    public List<String> details() {
        List<String> lines = new ArrayList<>(List.of("", "Formats for --to:"));
        engine.catalog()
                .all(SoundingWriter.class)
                .forEach(writer -> lines.addAll(HelpText.provider(writer.provider())));
        return lines;
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        Optional<String> format = invocation.settings().find(TO);
        format.ifPresent(this::writer);
        Dataset dataset = DataOptions.read(engine, invocation);
        List<Sounding> soundings = dataset.soundings();
        Optional<OutputFolder> folder = invocation.output();
        boolean converting = format.isPresent() && folder.isEmpty();
        if (converting && invocation.json()) {
            throw new InputException("--to and --json both want standard output; add --out DIR");
        }
        List<Finding> warnings = new ArrayList<>(dataset.findings());
        for (Sounding sounding : soundings) {
            List<Finding> findings = engine.examine(sounding, null);
            if (!invocation.json() && !converting) {
                SoundingText.print(invocation.out(), sounding, findings);
            }
            for (Finding finding : findings) {
                Finding named = soundings.size() > 1 ? finding.at(sounding.name()) : finding;
                warnings.add(named);
                invocation.tell(named);
            }
        }
        if (folder.isPresent()) {
            save(invocation, soundings, writer(format.orElse("csv")), folder.get());
        } else if (converting) {
            SoundingText.convert(invocation, soundings, writer(format.get()));
        }
        if (invocation.json()) {
            printJson(invocation, soundings, warnings);
        }
        return Outcome.DONE;
    }

    private SoundingWriter writer(String id) {
        return engine.catalog().require(SoundingWriter.class, id).provider();
    }

    private static void save(
            Invocation invocation, List<Sounding> soundings, SoundingWriter writer, OutputFolder folder)
            throws IOException {
        boolean together = writer.holdsSeveral() || soundings.size() == 1;
        String source = DataSource.of(soundings.get(0).source(), new byte[0]).baseName();
        FileNames names = new FileNames();
        for (List<Sounding> group :
                together ? List.of(soundings) : soundings.stream().map(List::of).toList()) {
            String stem = names.claim(together ? source : group.get(0).name());
            // Beside the field sheet that it came from, the table is named for what it is.
            Path plain = folder.path().resolve(stem + "." + writer.extension());
            for (String operand : invocation.operands()) {
                if (!operand.equals("-") && Files.exists(plain) && Files.isSameFile(plain, Path.of(operand))) {
                    stem += "_clean";
                }
            }
            Path file = folder.write(
                    stem + "." + writer.extension(),
                    out -> writer.write(group, out).forEach(invocation::warn));
            invocation.inform("Saved " + file);
        }
    }

    private static void printJson(Invocation invocation, List<Sounding> soundings, List<Finding> warnings)
            throws IOException {
        Json.print(invocation.out(), json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("soundings");
            for (Sounding sounding : soundings) {
                SoundingJson.write(json, sounding);
            }
            json.writeEndArray();
            FindingJson.writeFields(json, warnings, Remedies::say);
            json.writeEndObject();
        });
    }
}
