package org.sondage.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sondage.launcher.LaunchException;

/** A temporary folder for one framework. Two must never share a cache: Felix's lock does not hold. */
final class PrivateCache implements AutoCloseable {
    private final Path folder;

    PrivateCache() {
        try {
            folder = Files.createTempDirectory("sondage-cache-");
        } catch (IOException e) {
            throw new LaunchException("cannot make a temporary folder in " + System.getProperty("java.io.tmpdir"), e);
        }
    }

    Path storage() {
        return folder.resolve("felix");
    }

    @Override
    public void close() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
