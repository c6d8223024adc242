package org.sondage.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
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
import org.sondage.api.io.DataSource;

/**
 * The list of the files that Sondage has written into a folder, each with the digest of its content. A file counts as
 * ours only while it still has that content, so a list that is lost or damaged errs towards keeping files.
 */
final class Ledger {
    static final String NAME = ".sondage-files";

    /** Stands for a digest in the line that notes when a command's results of release 1.0, which kept no list, were met. */
    private static final String UNLISTED = "unlisted";

    /** A file that each command of release 1.0 left, with a phrase from its start. */
    private static final Map<String, List<String>> SIGNS_OF_FIRST_RELEASE = Map.of(
            "invert", List.of("journal.jsonl", "{\"job\":"),
            "compare", List.of("comparison.json", "\"sounding\":"),
            "section", List.of("survey.json", "\"positions\":"),
            "report", List.of("survey.json", "\"positions\":"),
            "forward", List.of("forward.svg", "<"));

    private static final int HEAD_BYTES = 128;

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
        for (Map.Entry<String, List<String>> sign : SIGNS_OF_FIRST_RELEASE.entrySet()) {
            Path file = folder.resolve(sign.getValue().get(0));
            // The journal of a run that is still going has no totals beside it.
            boolean ended = !sign.getKey().equals("invert") || Files.exists(folder.resolve("results.json"));
            if (ended
                    && Files.isRegularFile(file)
                    && Files.isReadable(file)
                    && new String(DataSource.of(file).head(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                            .contains(sign.getValue().get(1))) {
                unlistedBefore.put(sign.getKey(), System.currentTimeMillis());
            }
        }
    }

    /** Returns whether the file of this name is as Sondage wrote it, so that a command may replace or remove it. */
    boolean isOurs(String name, String command) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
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
