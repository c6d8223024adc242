package org.sondage.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The list of the files that Sondage has written into a folder, each with the digest of its content. A file counts as
 * ours only while it still has that content, so a list that is lost or damaged errs towards keeping files.
 */
final class Ledger {
    static final String NAME = ".sondage-files";

    /** Stands for a digest in the line that notes when a command of release 1.0, which kept no list, last ended. */
    private static final String UNLISTED = "unlisted";

    /** What shows that release 1.0 ran a command here: a file that it left, and a pattern for the last that it wrote. */
    private record Sign(String command, String file, String lastFiles) {}

    private static final List<Sign> SIGNS_OF_FIRST_RELEASE = List.of(
            new Sign("invert", "journal.jsonl", "results.json"),
            new Sign("compare", "comparison.json", "*_comparison.png"),
            new Sign("section", "survey.json", "{section,map-*}.svg"),
            new Sign("report", "survey.json", "report.{html,pdf}"),
            new Sign("forward", "forward.svg", "forward.png"));

    /** The topic names the command and the subject. */
    record Entry(String digest, String topic, String name) {
        String line() {
            return digest + "\t" + topic + "\t" + name + "\n";
        }
    }

    private final Path folder;

    /** A name has two entries if a delivery was cut off, and either may then be on the disk. */
    private final Map<String, List<Entry>> byName = new LinkedHashMap<>();

    private final Map<String, Long> unlistedBefore = new TreeMap<>();

    private Ledger(Path folder) {
        this.folder = folder;
    }

    /** Reads the list of a folder, which may have none. */
    static Ledger of(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        return of(folder, Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
    }

    static Ledger of(Path folder, byte[] content) throws IOException {
        Ledger ledger = new Ledger(folder);
        for (String line : new String(content, StandardCharsets.UTF_8).lines().toList()) {
            String[] fields = line.split("\t", 3);
            if (fields.length == 3 && fields[0].equals(UNLISTED) && fields[2].matches("\\d{1,18}")) {
                ledger.unlistedBefore.put(fields[1], Long.parseLong(fields[2]));
            } else if (fields.length == 3 && isPlain(fields[2])) {
                ledger.byName
                        .computeIfAbsent(fields[2], name -> new ArrayList<>())
                        .add(new Entry(fields[0], fields[1], fields[2]));
            }
        }
        if (content.length == 0) {
            ledger.noteFirstRelease();
        }
        return ledger;
    }

    /** Returns whether a name stays inside the folder, and on one line of the list. */
    static boolean isPlain(String name) {
        return name.matches("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]*");
    }

    private void noteFirstRelease() throws IOException {
        for (Sign sign : SIGNS_OF_FIRST_RELEASE) {
            if (Files.isRegularFile(folder.resolve(sign.file()))) {
                try (DirectoryStream<Path> last = Files.newDirectoryStream(folder, sign.lastFiles())) {
                    last.forEach(file ->
                            unlistedBefore.merge(sign.command(), file.toFile().lastModified(), Math::max));
                }
            }
        }
    }

    /** Returns whether the file of this name is as Sondage wrote it and not write-protected, so that a command may replace or remove it. */
    boolean isOurs(String name, String command) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || !Files.isReadable(file)
                || !Files.isWritable(file)) {
            return false;
        }
        List<Entry> entries = byName.get(name);
        if (entries == null) {
            return Files.getLastModifiedTime(file).toMillis() <= unlistedBefore.getOrDefault(command, Long.MIN_VALUE);
        }
        String digest = digest(file);
        return entries.stream().anyMatch(entry -> entry.digest().equals(digest));
    }

    /** Returns the names that were last written on any of these topics. */
    List<String> names(Set<String> topics) {
        return byName.values().stream()
                .map(entries -> entries.get(entries.size() - 1))
                .filter(entry -> topics.contains(entry.topic()))
                .map(Entry::name)
                .toList();
    }

    /** Lists a file beside any earlier entry of its name. */
    void add(Entry entry) {
        byName.computeIfAbsent(entry.name(), name -> new ArrayList<>()).add(entry);
    }

    void remove(String name) {
        byName.remove(name);
    }

    byte[] content() {
        StringBuilder text = new StringBuilder();
        unlistedBefore.forEach((command, time) -> text.append(new Entry(UNLISTED, command, time.toString()).line()));
        byName.values().forEach(entries -> entries.forEach(entry -> text.append(entry.line())));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String digest(Path file) throws IOException {
        try (DigestOutputStream sink =
                new DigestOutputStream(OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
            Files.copy(file, sink);
            return HexFormat.of().formatHex(sink.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java runtime has SHA-256", impossible);
        }
    }
}
