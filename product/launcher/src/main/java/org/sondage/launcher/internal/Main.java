package org.sondage.launcher.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.dropin.Plugin;

/** The program: starts the installation that this jar lies in, and hands the arguments to its command line. */
public final class Main {
    private static final int BAD_USAGE = 2;

    private Main() {}

    /** Runs one command and ends the process, whatever threads a bundle has left running. */
    public static void main(String[] arguments) {
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8));
        int status = BAD_USAGE;
        try {
            status = run(arguments, out);
        } catch (Throwable e) {
            System.err.println("error: " + (e instanceof LaunchException ? e.getMessage() : e));
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace(System.err);
            }
        } finally {
            System.exit(status);
        }
    }

    private static int run(String[] arguments, PrintStream out) throws URISyntaxException {
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Home home = Home.at(jar.resolve("../..").normalize());
        Launch launch = Launch.of(arguments);
        if (!new Site(home).feature(launch).needsDisplay(launch)) {
            System.getProperties().putIfAbsent("java.awt.headless", "true");
        }
        // What a bundle prints as it starts is not the command's answer.
        System.setOut(System.err);
        Host host = Host.start(home, launch);
        if (!launch.mentions("plugins")) {
            warnOfBrokenPlugins(host);
        }
        @SuppressWarnings("unchecked") // The property is the promise that it takes the arguments.
        ToIntFunction<String[]> commandLine = host.service(ToIntFunction.class, "(sondage.entry=command-line)");
        System.setOut(out);
        int status = commandLine.applyAsInt(arguments);
        System.setOut(System.err);
        // Sondage's own bundles hold nothing that the end of the process does not free.
        host.stopPlugins();
        return status;
    }

    private static void warnOfBrokenPlugins(Host host) {
        for (Plugin plugin : host.plugins()) {
            if (plugin.problem().isPresent()) {
                System.err.println("warning: the plugin " + plugin.file() + " is not working: "
                        + plugin.problem().get());
            }
        }
    }
}
