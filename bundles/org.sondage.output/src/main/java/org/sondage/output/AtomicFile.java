package org.sondage.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.sondage.api.InputException;
import org.sondage.api.io.OutputFolder;

/** Writes a file so that, whatever happens meanwhile, it holds either all of its old content or all of the new. */
public final class AtomicFile {

    private AtomicFile() {}

    /**
     * Writes beside the file, flushes to the disk, and renames. A link is followed, and permissions are kept.
     *
     * @throws InputException if the place cannot be written to
     */
    public static void write(Path file, OutputFolder.Content content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new InputException(file + " is not a file that may be written; choose another name");
        }
        Path draft = target.resolveSibling(".sondage-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel = create(draft, file)) {
                keepPermissions(target, draft);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            replace(draft, target);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Gives a finished file the name of another in the same folder tree, in one step, with the permissions of that one. */
    public static void replace(Path finished, Path target) throws IOException {
        keepPermissions(target, finished);
        Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void keepPermissions(Path of, Path by) throws IOException {
        if (Files.exists(of) && Files.getFileAttributeView(of, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(by, Files.getPosixFilePermissions(of));
        }
    }

    private static FileChannel create(Path draft, Path file) throws IOException {
        try {
            return FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (NoSuchFileException missing) {
            throw new InputException(file + " cannot be written: its folder does not exist", missing);
        } catch (AccessDeniedException denied) {
            throw new InputException(file + " cannot be written; check the permissions of its folder", denied);
        }
    }
}
