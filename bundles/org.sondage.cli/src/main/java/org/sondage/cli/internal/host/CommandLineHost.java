package org.sondage.cli.internal.host;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.InputException;
import org.sondage.api.command.Command;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.ProviderException;
import org.sondage.cli.internal.options.Remedies;

/** What the launcher calls: finds the command, runs it, and turns whatever happens into an exit status. */
@Component(property = "sondage.entry=command-line")
public final class CommandLineHost implements ToIntFunction<String[]> {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final Set<String> FLAGS_WITH_VALUE = Set.of("--out", "--feature", "--plugins");

    private final Catalog catalog;
    private final String version;

    @Activate
    public CommandLineHost(@Reference Engine engine, BundleContext context) {
        catalog = engine.catalog();
        version = context.getBundle().getVersion().toString();
    }

    @Override
    public int applyAsInt(String[] arguments) {
        PrintStream standardOutput = System.out;
        Terminal terminal = new Terminal(standardOutput, System.err);
        boolean debug = List.of(arguments).contains("--debug");
        System.setProperty("sondage.debug", Boolean.toString(debug));
        // Whatever a plugin prints must not end up inside a JSON document.
        System.setOut(System.err);
        try {
            return dispatch(List.of(arguments), terminal);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError | AssertionError failure) {
            Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
            terminal.tell("error: " + describe(cause == null ? failure : cause));
            if (debug) {
                terminal.trace(failure);
            }
            return cause instanceof InputException || cause instanceof IOException ? BAD_INPUT : FAILED;
        } finally {
            terminal.finish();
            System.setOut(standardOutput);
        }
    }

    private static String describe(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return Remedies.say(refusal.finding());
        }
        if (failure instanceof ProviderException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        }
        if (failure instanceof IOException) {
            return "a file cannot be read or written: " + failure.getMessage();
        }
        return failure instanceof OutOfMemoryError
                ? "out of memory; allow more with JAVA_OPTS=-Xmx4g, or give fewer files at a time"
                : "the command broke with " + failure + "; --debug shows where";
    }

    private int dispatch(List<String> arguments, Terminal terminal) throws IOException {
        int position = 0;
        while (position < arguments.size() && arguments.get(position).startsWith("-")) {
            position += FLAGS_WITH_VALUE.contains(arguments.get(position)) ? 2 : 1;
        }
        Help help = new Help(catalog, terminal.out());
        if (position >= arguments.size()) {
            return withoutCommand(arguments, help, terminal);
        }
        List<String> rest = new ArrayList<>(arguments);
        String id = rest.remove(position);
        if (id.equals("help")) {
            Optional<String> topic =
                    Arguments.parse(null, rest).operands().stream().findFirst();
            topic.ifPresentOrElse(help::topic, help::overview);
            return DONE;
        }
        Command command = catalog.require(Command.class, id).provider();
        Arguments parsed = Arguments.parse(command, rest);
        if (parsed.wantsHelp()) {
            help.command(command);
            return DONE;
        }
        rest.add(0, id);
        Command.Outcome outcome = new TerminalInvocation(rest, parsed, terminal).run(command);
        if (terminal.outputFailed()) {
            throw new IOException("standard output was closed or is full");
        }
        return outcome == Command.Outcome.DONE ? DONE : FAILED;
    }

    private int withoutCommand(List<String> arguments, Help help, Terminal terminal) {
        if (arguments.contains("--version") || arguments.contains("-V")) {
            terminal.out()
                    .println(
                            arguments.contains("--json") ? "{\"version\": \"" + version + "\"}" : "sondage " + version);
            return DONE;
        }
        if (Arguments.parse(null, arguments).wantsHelp()) {
            help.overview();
            return DONE;
        }
        new Help(catalog, terminal.err()).overview();
        throw new InputException("name a command, as in: sondage invert FILE");
    }
}
