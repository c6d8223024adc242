package org.sondage.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.SparkFiles;
import org.sondage.launcher.dropin.Plugin;
import org.sondage.launcher.internal.Host;

/** The driver's installation and plugins as one archive, so that executors need no copy and no shared folder. */
record Shipment(Path archive) {
    private static final String NAME = "sondage";

    static Shipment of(Host host) {
        try {
            Path archive = Files.createTempFile(NAME, ".zip");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
                Path root = host.home().root();
                for (String folder : List.of("bundles", "features", "conf")) {
                    try (Stream<Path> files = Files.walk(root.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
                        for (Path file : files.filter(Files::isRegularFile).toList()) {
                            add(zip, root.relativize(file).toString().replace('\\', '/'), file);
                        }
                    }
                }
                int place = 0;
                for (Plugin plugin : host.plugins()) {
                    if (plugin.problem().isEmpty()
                            && !plugin.file().startsWith(host.home().bundles())) {
                        // The number keeps the order that settles a contested id.
                        add(zip, String.format(Locale.ROOT, "plugins/%04d.jar", place++), plugin.file());
                    }
                }
            }
            return new Shipment(archive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(ZipOutputStream zip, String name, Path file) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(file, zip);
    }

    /** Returns the folder to which Spark has unpacked the archive on this executor. */
    static Path unpacked() {
        return Path.of(SparkFiles.get(NAME));
    }

    String address() {
        return archive.toUri() + "#" + NAME;
    }

    void delete() {
        archive.toFile().delete();
    }
}
