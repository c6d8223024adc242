package org.sondage.launcher.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sondage.launcher.LaunchException;

/** A curated set of bundles, with all that it includes. The file format is in docs/administration.md. */
public final class Feature {
    private static final String SUFFIX = ".properties";

    private final Set<String> included = new HashSet<>();
    private final Set<String> bundles = new LinkedHashSet<>();
    private final Set<String> commands = new HashSet<>();
    private final Set<String> displayCommands = new HashSet<>();
    private final Map<String, Set<String>> triggers = new HashMap<>();

    private Feature() {}

    /** Returns the names of an installation's features. */
    public static SortedSet<String> names(Home home) {
        SortedSet<String> names = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(home.features())) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (name.endsWith(SUFFIX)) {
                    names.add(name.substring(0, name.length() - SUFFIX.length()));
                }
            }
        } catch (IOException e) {
            throw new LaunchException("cannot read the features in " + home.features(), e);
        }
        return names;
    }

    /** Reads the union of some features. */
    public static Feature read(Home home, List<String> names) {
        Feature union = new Feature();
        union.include(home, names, names(home), "");
        return union;
    }

    private void include(Home home, List<String> names, Set<String> known, String place) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new LaunchException(
                        place + "unknown feature '" + name + "'; the features are " + String.join(", ", known));
            }
            if (included.add(name)) {
                Path path = home.features().resolve(name + SUFFIX);
                PropertyFile file = new PropertyFile(path);
                file.allowOnly("description", "includes", "bundles", "commands", "display", "only.");
                include(home, file.list("includes"), known, path + ": ");
                add(home, path, file);
            }
        }
    }

    private void add(Home home, Path path, PropertyFile file) {
        for (String bundle : file.list("bundles")) {
            if (!Files.isRegularFile(home.bundle(bundle))) {
                throw new LaunchException(
                        path + " names the bundle " + bundle + ", but there is no " + home.bundle(bundle));
            }
            bundles.add(bundle);
        }
        commands.addAll(file.list("commands"));
        displayCommands.addAll(file.list("display"));
        for (String bundle : file.under("only.").keySet()) {
            Set<String> words = new HashSet<>(file.list("only." + bundle));
            words.addAll(triggers.getOrDefault(bundle, Set.of()));
            triggers.put(bundle, words);
        }
    }

    /** Returns every bundle that the feature names. */
    public Set<String> bundles() {
        return new LinkedHashSet<>(bundles);
    }

    /** Returns the bundles that a launch needs: all of them for help, and for a command that no feature lists. */
    Set<String> bundles(Launch launch) {
        Set<String> needed = bundles();
        if (commands.contains(launch.command()) && !launch.mentions("--help") && !launch.mentions("-h")) {
            for (Map.Entry<String, Set<String>> entry : triggers.entrySet()) {
                boolean triggered = false;
                for (String trigger : entry.getValue()) {
                    triggered = triggered || Trigger.holds(trigger, launch);
                }
                if (!triggered) {
                    needed.remove(entry.getKey());
                }
            }
        }
        return needed;
    }

    boolean needsDisplay(Launch launch) {
        return displayCommands.contains(launch.command());
    }
}
