package org.sondage.cli.internal.invert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sondage.api.InputException;
import org.sondage.api.engine.Job;
import org.sondage.api.io.DataSource;
import org.sondage.json.Json;
import org.sondage.json.RecipeJson;

/**
 * The results of a batch in the order in which they finish, one line of JSON each. A line is written in one piece when
 * its other files are complete, so after a kill only the last can be cut short, and that one is dropped.
 */
final class Journal implements Closeable {
    static final String NAME = "journal.jsonl";

    private static final Pattern START = Pattern.compile("\\{\"job\":(\\d{1,9}),\"key\":\"([0-9a-f]+)\",\"result\":");
    private static final int LONGEST_START = 80;

    /** The journal of a rerun, which takes the other's name once its results have replaced the earlier ones. */
    static final String OF_RERUN = "journal.rerun.jsonl";

    private final Path file;
    private final FileChannel channel;
    private final List<Job> jobs;
    private final String recipe;
    /** Where each job's result stands in the file, in bytes; a length of 0 means that it has none. */
    private final long[] offsets;

    private final int[] lengths;
    private long end;

    /** Opens the journal of a batch whose jobs share one recipe, and locks it. */
    Journal(Path file, List<Job> jobs) throws IOException {
        this.file = file;
        this.jobs = jobs;
        // A longer timeout is a good reason to resume, and changes no result.
        recipe = Json.line(json -> RecipeJson.write(json, jobs.get(0).recipe().withTimeout(null)));
        offsets = new long[jobs.size()];
        lengths = new int[jobs.size()];
        channel = FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        if (channel.tryLock() == null) {
            channel.close();
            throw new InputException(
                    "another run is writing into " + file.getParent() + "; name another folder with --out");
        }
    }

    /** Refuses somebody else's file of a journal's name, which a run must neither read nor replace. */
    static void requireOurs(Path file) throws IOException {
        String opening = "{\"job\":";
        if (Files.exists(file)
                && !opening.startsWith(
                        new String(DataSource.of(file).head(opening.length()), StandardCharsets.ISO_8859_1))) {
            throw new InputException(
                    file + " is not a journal of Sondage's, and is in the way; name another folder with --out");
        }
    }

    Path file() {
        return file;
    }

    boolean isEmpty() throws IOException {
        return channel.size() == 0;
    }

    /** Takes over the complete lines, and returns how many there are. */
    int resume() throws IOException {
        ByteBuffer block = ByteBuffer.allocate(1 << 16);
        int count = 0;
        for (long position = 0; channel.read(block.clear(), position) > 0; position += block.position()) {
            for (int i = 0; i < block.position(); i++) {
                if (block.get(i) == '\n') {
                    adopt(position + i + 1, ++count);
                }
            }
        }
        channel.truncate(end);
        return count;
    }

    private void adopt(long lineEnd, int lineNumber) throws IOException {
        Matcher start = START.matcher(text(end, (int) Math.min(LONGEST_START, lineEnd - end)));
        if (!start.lookingAt()) {
            throw new InputException("line " + lineNumber + " of " + file + " is damaged; delete that line to go on");
        }
        int index = Integer.parseInt(start.group(1));
        if (index >= jobs.size() || !start.group(2).equals(key(index))) {
            throw new InputException("--resume needs the data and the options of the run that wrote " + file
                    + ", and sounding " + (index + 1) + " differs; name another folder with --out");
        }
        note(index, start.end(), lineEnd);
    }

    /** Tells a job from one with other readings, another name or another recipe. */
    private String key(int index) {
        Job job = jobs.get(index);
        return job.sounding().digest().substring(0, 16)
                + Integer.toHexString(job.sounding().name().hashCode())
                + Integer.toHexString(recipe.hashCode());
    }

    void append(int index, String result) throws IOException {
        String start = "{\"job\":" + index + ",\"key\":\"" + key(index) + "\",\"result\":";
        ByteBuffer line = ByteBuffer.wrap((start + result + "}\n").getBytes(StandardCharsets.UTF_8));
        while (line.hasRemaining()) {
            channel.write(line, end + line.position());
        }
        note(index, start.length(), end + line.limit());
    }

    private void note(int index, int startLength, long lineEnd) {
        offsets[index] = end + startLength;
        lengths[index] = (int) (lineEnd - offsets[index]) - "}\n".length();
        end = lineEnd;
    }

    boolean has(int index) {
        return lengths[index] > 0;
    }

    String result(int index) throws IOException {
        return text(offsets[index], lengths[index]);
    }

    private String text(long offset, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw new IOException(file + " has been cut short");
            }
        }
        return new String(bytes.array(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
