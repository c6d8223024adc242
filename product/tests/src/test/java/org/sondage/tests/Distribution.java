package org.sondage.tests;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Unpacks the archives that the build made, as a user would. */
final class Distribution {
    private Distribution() {}

    /** Returns the archive whose name has this ending. */
    static Path archive(String ending) throws IOException {
        try (DirectoryStream<Path> found =
                Files.newDirectoryStream(Product.home().getParent(), "sondage-*" + ending)) {
            return found.iterator().next();
        }
    }

    /** Unpacks the tar.gz in a new folder, and returns that. */
    static Path unpack(Path home) throws IOException {
        Product.in(Files.createDirectories(home))
                .launcher(Path.of("tar"))
                .run("-xzf", archive(".tar.gz"), "--strip-components=1")
                .succeeded();
        return home;
    }
}
