package org.sondage.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.OutputFolder;

/**
 * The output folder of one run. Files are written into a hidden folder inside it, with a subfolder for each topic, and
 * are renamed into place together when the run has ended. Closing it drops whatever has not been delivered.
 */
public final class StagedFolder implements OutputFolder, Closeable {
    private static final String PENDING = ".sondage-pending-";
    private static final String NO_SUBJECT = "";

    /** What a killed run left is cleared away after this long. */
    private static final Duration ABANDONED = Duration.ofDays(1);

    private final Path folder;
    private final String command;
    private final Set<Object> inputs = new HashSet<>();
    private final Consumer<Finding> warn;
    private final Ledger atStart;
    private final Set<String> superseded = new HashSet<>();
    private Path pending;
    private boolean outlivesTheRun;
    private boolean failed;

    /**
     * Writes into a folder that exists.
     *
     * @param command the id of the command
     * @param inputs the files that the run reads
     * @param warn is told of each file that gets another name
     */
    public StagedFolder(Path folder, String command, List<Path> inputs, Consumer<Finding> warn) throws IOException {
        if (!Files.isWritable(folder)) {
            throw new InputException("the folder " + folder + " may not be written to; name another");
        }
        this.folder = folder;
        this.command = command;
        for (Path input : inputs) {
            this.inputs.add(identity(input));
        }
        this.warn = warn;
        atStart = Ledger.of(folder);
        pending = folder.resolve(PENDING + UUID.randomUUID());
    }

    /**
     * Keeps undelivered files for a run that resumes this one. Call it first, and let no two such runs share the folder.
     *
     * @param resuming whether to take over the files of a stopped run, or else drop them
     */
    public void makeResumable(boolean resuming) throws IOException {
        pending = folder.resolve(".sondage-stopped-" + command);
        outlivesTheRun = true;
        if (!resuming) {
            delete(pending);
        }
    }

    @Override
    public Path path() {
        return folder;
    }

    @Override
    public Path write(String name, Content content) throws IOException {
        return write(NO_SUBJECT, name, content);
    }

    private Path write(String subject, String name, Content content) throws IOException {
        if (!Ledger.isPlain(name)) {
            throw new IllegalArgumentException("'" + name + "' is no plain name for a file");
        }
        Path staged = Files.createDirectories(pending.resolve(topic(subject))).resolve(name);
        AtomicFile.write(staged, content);
        return folder.resolve(freeName(staged, atStart));
    }

    private String topic(String subject) {
        return subject.isEmpty()
                ? command
                : command + "-" + UUID.nameUUIDFromBytes(subject.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public OutputFolder about(String subject) {
        superseded.add(topic(subject));
        StagedFolder whole = this;
        return new OutputFolder() {
            @Override
            public Path path() {
                return folder;
            }

            @Override
            public Path write(String name, Content content) throws IOException {
                return whole.write(subject, name, content);
            }

            @Override
            public OutputFolder about(String other) {
                return whole.about(other);
            }

            @Override
            public void markFailed() {
                whole.markFailed();
            }
        };
    }

    @Override
    public void markFailed() {
        failed = true;
    }

    /** Returns the file's own name or, if somebody's file has that, the first free of {@code NAME_new}, {@code NAME_new2}. */
    private String freeName(Path staged, Ledger ledger) throws IOException {
        String wanted = String.valueOf(staged.getFileName());
        int dot = wanted.lastIndexOf('.') > 0 ? wanted.lastIndexOf('.') : wanted.length();
        String name = wanted;
        for (int copy = 1; isTaken(name, ledger) && !hasSameContent(folder.resolve(name), staged); copy++) {
            name = wanted.substring(0, dot) + "_new" + (copy == 1 ? "" : copy) + wanted.substring(dot);
        }
        return name;
    }

    private boolean isTaken(String name, Ledger ledger) throws IOException {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                && (isInput(name) || !ledger.isOurs(name, command));
    }

    private boolean isInput(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.exists(file) && inputs.contains(identity(file));
    }

    /** Returns what two names of one file have in common, whatever links lead to it. */
    private static Object identity(Path file) throws IOException {
        Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        return key != null ? key : file.toRealPath();
    }

    private static boolean hasSameContent(Path file, Path staged) throws IOException {
        return Files.isRegularFile(file) && Files.isReadable(file) && Files.mismatch(file, staged) < 0;
    }

    /**
     * Puts the files in place and removes those that they make stale. After a failure it does so only if the folder has
     * no earlier results of the command, nor other files of ours under these names.
     *
     * @return whether the files were delivered
     */
    public boolean deliver() throws IOException {
        List<Path> staged = stagedFiles();
        if (staged.isEmpty()) {
            return true;
        }
        for (Path file : failed ? staged : List.<Path>of()) {
            if (Files.exists(folder.resolve(freeName(file, atStart)))) {
                warn.accept(
                        Finding.warning("results-kept", "the earlier results in " + folder + " are left as they were"));
                delete(pending);
                return false;
            }
        }
        // The lock on the list lets runs that share the folder deliver one at a time.
        try (FileChannel list = FileChannel.open(
                folder.resolve(Ledger.NAME),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS)) {
            list.lock();
            byte[] content = Channels.newInputStream(list).readAllBytes();
            deliver(staged, content.length == 0 ? atStart : Ledger.of(folder, content), list);
        }
        delete(pending);
        sweep();
        return true;
    }

    private void deliver(List<Path> staged, Ledger ledger, FileChannel list) throws IOException {
        Map<Path, Ledger.Entry> moves = new LinkedHashMap<>();
        Set<String> delivered = new HashSet<>();
        for (Path file : staged) {
            String name = freeName(file, ledger);
            String topic =
                    String.valueOf(Objects.requireNonNull(file.getParent()).getFileName());
            superseded.add(topic);
            delivered.add(name);
            warnIfRenamed(String.valueOf(file.getFileName()), name);
            if (!isTaken(name, ledger)) {
                moves.put(file, new Ledger.Entry(Ledger.digest(file), topic, name));
            }
        }
        superseded.remove(topic(NO_SUBJECT));
        // Old and new are both listed while they change places, so that a kill disowns neither.
        moves.values().forEach(ledger::add);
        store(ledger, list);
        for (Map.Entry<Path, Ledger.Entry> move : moves.entrySet()) {
            AtomicFile.replace(move.getKey(), folder.resolve(move.getValue().name()));
            ledger.remove(move.getValue().name());
            ledger.add(move.getValue());
        }
        for (String name : failed ? List.<String>of() : ledger.names(superseded)) {
            if (!delivered.contains(name) && !isTaken(name, ledger)) {
                Files.deleteIfExists(folder.resolve(name));
                ledger.remove(name);
            }
        }
        store(ledger, list);
    }

    private void warnIfRenamed(String wanted, String name) throws IOException {
        if (!name.equals(wanted)) {
            warn.accept(Finding.warning(
                    "output-renamed",
                    folder.resolve(wanted)
                            + (isInput(wanted)
                                    ? " is an input"
                                    : " was not written by Sondage, or has been changed or protected since")
                            + ", and is left as it is; the new file is " + name));
        }
    }

    private static void store(Ledger ledger, FileChannel list) throws IOException {
        byte[] content = ledger.content();
        Channels.newOutputStream(list.position(0)).write(content);
        list.truncate(content.length);
    }

    private List<Path> stagedFiles() throws IOException {
        if (!Files.isDirectory(pending, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(pending, 2)) {
            return files.filter(file -> Files.isRegularFile(file) && Ledger.isPlain(String.valueOf(file.getFileName())))
                    .sorted()
                    .toList();
        }
    }

    private void sweep() throws IOException {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder, PENDING + "*")) {
            for (Path leftover : leftovers) {
                long modified = leftover.toFile().lastModified();
                if (modified > 0 && System.currentTimeMillis() - modified > ABANDONED.toMillis()) {
                    delete(leftover);
                }
            }
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(tree)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (!outlivesTheRun || stagedFiles().isEmpty()) {
            delete(pending);
        }
    }
}
