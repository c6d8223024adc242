package org.sondage.cli.internal.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Progress;
import org.sondage.api.Settings;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.io.OutputFolder;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.cli.internal.output.Folders;
import org.sondage.output.StagedFolder;

/** A command's view of this process. */
final class TerminalInvocation implements Invocation {
    private static final String NEW_FOLDER = "sondage-results";

    private final List<String> arguments;
    private final Arguments parsed;
    private final Terminal terminal;
    private @Nullable Path newFolder;
    private @Nullable StagedFolder output;

    TerminalInvocation(List<String> arguments, Arguments parsed, Terminal terminal) {
        this.arguments = List.copyOf(arguments);
        this.parsed = parsed;
        this.terminal = terminal;
    }

    @Override
    public List<String> arguments() {
        return arguments;
    }

    @Override
    public List<String> operands() {
        return parsed.operands();
    }

    @Override
    public Settings settings() {
        return parsed.flags();
    }

    @Override
    public boolean json() {
        return parsed.flags().get(Arguments.JSON);
    }

    @Override
    public Optional<Path> outputFolder() {
        return parsed.flags().find(Arguments.OUT).map(folder -> {
            try {
                return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
            } catch (FileAlreadyExistsException inTheWay) {
                throw new InputException(
                        "--out " + folder + " must be a folder, but " + inTheWay.getFile() + " is a file", inTheWay);
            } catch (IOException failure) {
                throw new InputException(
                        "the folder " + folder + " cannot be created; name another with --out", failure);
            }
        });
    }

    @Override
    public Path outputFolderOrNew() {
        return outputFolder().orElseGet(this::newFolder);
    }

    @Override
    public Optional<OutputFolder> output() {
        return outputFolder().map(this::staged);
    }

    @Override
    public OutputFolder outputOrNew() {
        return staged(outputFolderOrNew());
    }

    private synchronized OutputFolder staged(Path folder) {
        try {
            if (output == null) {
                output = Folders.open(this, folder);
            }
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs a command and delivers its files. What one that breaks has finished is kept if it displaces nothing. */
    Command.Outcome run(Command command) throws IOException {
        boolean ended = false;
        try {
            Command.Outcome outcome = command.run(this);
            ended = true;
            return outcome;
        } finally {
            try (StagedFolder folder = output) {
                if (folder != null) {
                    if (!ended) {
                        folder.markFailed();
                    }
                    folder.deliver();
                }
            }
        }
    }

    private synchronized Path newFolder() {
        for (int number = 1; newFolder == null; number++) {
            Path folder = Path.of(number == 1 ? NEW_FOLDER : NEW_FOLDER + "-" + number);
            try {
                newFolder = Files.createDirectory(folder);
            } catch (IOException failure) {
                if (!(failure instanceof FileAlreadyExistsException)) {
                    newFolder = temporaryFolder();
                }
            }
        }
        return newFolder;
    }

    /** Serves where the working folder is read-only. */
    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory(NEW_FOLDER + "-");
        } catch (IOException failure) {
            throw new InputException("no folder for the results can be created here; name one with --out", failure);
        }
    }

    @Override
    public InputStream in() {
        return System.in;
    }

    @Override
    public PrintWriter out() {
        return terminal.out();
    }

    @Override
    public void warn(String message) {
        terminal.tell("warning: " + message);
    }

    @Override
    public void tell(Finding finding) {
        String opening = switch (finding.severity()) {
            case NOTE -> "";
            case WARNING -> "warning: ";
            case ERROR -> "failed: ";
        };
        terminal.tell(opening + Remedies.say(finding));
    }

    @Override
    public void inform(String message) {
        terminal.tell(message);
    }

    @Override
    public Progress progress() {
        return terminal;
    }
}
