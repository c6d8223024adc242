package org.sondage.workbench.internal.session;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;
import org.sondage.output.AtomicFile;

/**
 * Keeps a copy of unsaved work, so that it outlives a kill. Each window has a folder of its own and holds a lock in it.
 * The system drops the lock when the process dies, which is how an abandoned copy is told from a live one.
 */
public final class Recovery implements AutoCloseable {
    private static final String COPY = "unsaved." + ProjectFile.EXTENSION;
    private static final String ORIGIN = "origin.txt";
    private static final String LOCK = "lock";

    private final Path folder;
    private final FileChannel lock;

    private Recovery(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Makes a new folder under the root and takes its lock. */
    public static Recovery begin(Path root) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(root), "window-");
        return claim(folder).orElseThrow(() -> new IOException(folder + " cannot be locked"));
    }

    /** Takes over the newest copy under the root whose window is gone. */
    public static Optional<Recovery> claimAbandoned(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return Optional.empty();
        }
        List<Path> folders;
        try (Stream<Path> listed = Files.list(root)) {
            folders = listed.filter(folder -> Files.exists(folder.resolve(COPY)))
                    .sorted(Comparator.comparingLong(
                            folder -> -folder.resolve(COPY).toFile().lastModified()))
                    .toList();
        }
        for (Path folder : folders) {
            Optional<Recovery> claimed = claim(folder);
            if (claimed.isPresent()) {
                return claimed;
            }
        }
        return Optional.empty();
    }

    private static Optional<Recovery> claim(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            locked = false;
        }
        if (!locked) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(new Recovery(folder, channel));
    }

    /** Replaces the copy, and notes the file that the project belongs in. */
    public void keep(Project project, @Nullable Path origin) throws IOException {
        String note = origin == null ? "" : origin.toString();
        AtomicFile.write(folder.resolve(ORIGIN), out -> out.write(note.getBytes(StandardCharsets.UTF_8)));
        ProjectFile.save(project, copy());
    }

    /** Returns the project file that holds the copy. */
    public Path copy() {
        return folder.resolve(COPY);
    }

    /** Returns the file that the copy belongs in, if it was ever saved. */
    public Optional<Path> origin() throws IOException {
        Path note = folder.resolve(ORIGIN);
        String name = Files.exists(note) ? Files.readString(note) : "";
        return name.isEmpty() ? Optional.empty() : Optional.of(Path.of(name));
    }

    /** Deletes the copy. */
    public void discard() throws IOException {
        Files.deleteIfExists(copy());
    }

    /** Gives up the lock, and removes the folder unless it still holds a copy. */
    @Override
    public void close() throws IOException {
        lock.close();
        if (Files.isDirectory(folder) && !Files.exists(copy())) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
