package org.sondage.launcher.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.dropin.Plugin;

/** Starts an installation for one command, and hands the arguments to its command line. It takes over the process. */
public final class CommandLine {
    private static final int BAD_USAGE = 2;

    private CommandLine() {}

    /** Returns the exit status. The preparation sees the host after it has started and before the command has. */
    public static int run(String[] arguments, Supplier<Home> home, Consumer<Host> preparation) {
        System.setErr(utf8(FileDescriptor.err));
        // What a bundle prints as it starts or stops is not the command's answer.
        System.setOut(System.err);
        try {
            Launch launch = Launch.of(arguments);
            Host host = start(home.get(), launch);
            preparation.accept(host);
            @SuppressWarnings("unchecked") // The property is the promise that it takes the arguments.
            ToIntFunction<String[]> entry = host.service(ToIntFunction.class, "(sondage.entry=command-line)");
            System.setOut(utf8(FileDescriptor.out));
            int status = entry.applyAsInt(arguments);
            System.setOut(System.err);
            // Sondage's own bundles hold nothing that the end of the process does not free.
            host.stopPlugins();
            return status;
        } catch (RuntimeException | Error e) {
            System.err.println("error: " + (e instanceof LaunchException ? e.getMessage() : e));
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace(System.err);
            }
            return BAD_USAGE;
        }
    }

    private static Host start(Home home, Launch launch) {
        if (!new Site(home).feature(launch).needsDisplay(launch)) {
            System.getProperties().putIfAbsent("java.awt.headless", "true");
        }
        Host host = Host.start(home, launch);
        for (Plugin plugin : host.plugins()) {
            if (plugin.problem().isPresent() && !launch.mentions("plugins")) {
                System.err.println("warning: the plugin " + plugin.file() + " is not working: "
                        + plugin.problem().get());
            }
        }
        return host;
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
