package org.sondage.api.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sondage.api.InputException;

/** Bytes that can be read more than once: a file, or what was piped or pasted. */
public final class DataSource {
    /** The most that is taken from a pipe, which must be held in memory. */
    private static final int LARGEST_STREAM = 512 << 20;

    private final String name;
    private final long size;
    private final @Nullable Path file;
    private final byte @Nullable [] content;

    private DataSource(String name, long size, @Nullable Path file, byte @Nullable [] content) {
        this.name = name;
        this.size = size;
        this.file = file;
        this.content = content;
    }

    /**
     * Returns the content of a file or a named pipe.
     *
     * @throws InputException if it is missing, a folder or not readable
     */
    public static DataSource of(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(file + ": no such file");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name the files in it");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return Files.isRegularFile(file)
                    ? new DataSource(file.toString(), Files.size(file), file, null)
                    : of(file.toString(), stream);
        } catch (IOException failure) {
            throw new InputException(file + " cannot be read; check its permissions", failure);
        }
    }

    /** Returns these bytes under a name for messages. */
    public static DataSource of(String name, byte[] content) {
        return new DataSource(name, content.length, null, content.clone());
    }

    /** Returns the rest of a stream, which may hold 512 MiB at most, under a name for messages. */
    public static DataSource of(String name, InputStream stream) throws IOException {
        byte[] content = stream.readNBytes(LARGEST_STREAM + 1);
        if (content.length > LARGEST_STREAM) {
            throw new InputException(name + " is larger than the limit of " + (LARGEST_STREAM >> 20) + " MiB");
        }
        return new DataSource(name, content.length, null, content);
    }

    /** Returns the name as the user gave it, for messages. */
    public String name() {
        return name;
    }

    /** Returns the name without its folders and its extension. */
    public String baseName() {
        String leaf = leaf();
        int dot = leaf.lastIndexOf('.');
        return dot > 0 ? leaf.substring(0, dot) : leaf;
    }

    /** Returns the extension in lower case without its dot, or an empty string. */
    public String extension() {
        String leaf = leaf();
        int dot = leaf.lastIndexOf('.');
        return dot > 0 ? leaf.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    private String leaf() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Returns the file of this name, in any case, in the same folder. What was piped or pasted has no neighbours. */
    public Optional<DataSource> neighbour(String fileName) throws IOException {
        Path folder = file == null ? null : file.toAbsolutePath().getParent();
        if (file == null || folder == null) {
            return Optional.empty();
        }
        Path found = null;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String other = String.valueOf(entry.getFileName());
                if (Files.isRegularFile(entry)
                        && (found == null ? other.equalsIgnoreCase(fileName) : other.equals(fileName))) {
                    found = file.resolveSibling(other);
                }
            }
        }
        return Optional.ofNullable(found).map(DataSource::of);
    }

    /** Returns the size in bytes. */
    public long size() {
        return size;
    }

    /** Opens the content from its start. */
    public InputStream open() throws IOException {
        return file != null ? Files.newInputStream(file) : new ByteArrayInputStream(Objects.requireNonNull(content));
    }

    /** Returns the first bytes, or all if there are fewer. */
    public byte[] head(int count) throws IOException {
        try (InputStream stream = open()) {
            return stream.readNBytes(count);
        }
    }
}
