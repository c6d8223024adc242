package org.sondage.workbench.internal.session;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.sondage.api.InputException;
import org.sondage.output.AtomicFile;

/** What the workbench keeps for a user between runs: the theme, recent files, and a folder for its own files. */
public final class UserState {
    private static final int MOST_RECENT = 8;

    private final Path folder;
    private final Consumer<String> warnings;
    private final Properties values = new Properties();

    /** Reads the preferences in a folder, which need not exist. */
    public UserState(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
        if (Files.exists(file())) {
            try (InputStream in = Files.newInputStream(file())) {
                values.load(in);
            } catch (IOException | IllegalArgumentException damaged) {
                warnings.accept(file() + " cannot be read, so the default preferences hold");
            }
        }
    }

    /** Returns the workbench's part of the user's folder, which the launcher names. */
    public static Path folderOf(BundleContext context) {
        String named = context.getProperty("sondage.user");
        Path user = named == null ? Path.of(System.getProperty("user.home"), ".sondage") : Path.of(named);
        return user.toAbsolutePath().resolve("workbench");
    }

    public Path folder() {
        return folder;
    }

    public boolean isDark() {
        return "dark".equals(values.getProperty("theme"));
    }

    public void setDark(boolean dark) {
        values.setProperty("theme", dark ? "dark" : "light");
        store();
    }

    /** Returns the files last opened or saved that still exist, newest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> values.getProperty("recent." + i))
                .filter(name -> name != null && new File(name).isFile())
                .map(Path::of)
                .toList();
    }

    public void addRecentFile(Path file) {
        List<Path> recent = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        values.keySet().removeIf(key -> key.toString().startsWith("recent."));
        for (int i = 0; i < recent.size(); i++) {
            values.setProperty("recent." + i, recent.get(i).toString());
        }
        store();
    }

    private Path file() {
        return folder.resolve("preferences.properties");
    }

    private void store() {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(), out -> values.store(out, null));
        } catch (IOException | InputException failure) {
            warnings.accept("preferences cannot be kept in " + folder + ": " + failure.getMessage());
        }
    }
}
