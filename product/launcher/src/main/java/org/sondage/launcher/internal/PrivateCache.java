package org.sondage.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.sondage.launcher.LaunchException;

/**
 * A temporary folder for one framework. Two must never share a cache: Felix's lock does not hold.
 *
 * <p>A process that is killed outright cannot remove its folder. But its lock goes with it, and so a later one can.
 */
final class PrivateCache implements AutoCloseable {
    private static final String PREFIX = "sondage-cache-";
    private static final String LOCK = "lock";

    /** Leaves a process that has just made its folder the time to lock it. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    /** To open and close a file of one's own would release its lock. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;
    private final AtomicInteger files = new AtomicInteger();

    PrivateCache() {
        try {
            folder = Files.createTempDirectory(PREFIX);
            OWN.add(folder);
            lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new LaunchException(
                    "cannot make a temporary folder in " + System.getProperty("java.io.tmpdir") + "; set TMPDIR", e);
        }
        Thread sweeper = new Thread(this::lockAndSweep, "sondage-cache-sweep");
        sweeper.setDaemon(true);
        sweeper.start();
    }

    Path newFile() {
        return folder.resolve(String.valueOf(files.incrementAndGet()));
    }

    private void lockAndSweep() {
        try {
            lock.lock();
        } catch (IOException e) {
            // Where there are no locks, nobody can tell what is abandoned.
            return;
        }
        File[] siblings = folder.resolveSibling("").toFile().listFiles();
        for (File sibling : siblings == null ? new File[0] : siblings) {
            if (sibling.getName().startsWith(PREFIX) && isAbandoned(sibling.toPath())) {
                delete(sibling);
            }
        }
    }

    private boolean isAbandoned(Path other) {
        if (OWN.contains(other) || other.toFile().lastModified() > System.currentTimeMillis() - GRACE.toMillis()) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
            return Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(folder))
                    && channel.tryLock() != null;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            // The folder goes all the same.
        }
        delete(folder.toFile());
        OWN.remove(folder);
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        file.delete();
    }
}
