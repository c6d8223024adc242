package org.sondage.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Copies the licences and notices inside the shipped jars to {@code licences/NAME}, where a reader looks for them. */
final class Licences {
    private static final Pattern LEGAL = Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice)[^/.]*(\\.txt|\\.md)?");

    private Licences() {}

    static void gather(Path home) throws IOException {
        for (String folder : List.of("lib", "bundles")) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve(folder), "*.jar")) {
                for (Path jar : jars) {
                    String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
                    extract(jar, home.resolve("licences").resolve(name));
                }
            }
        }
    }

    private static void extract(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL.matcher(entry.getName()).matches()) {
                    String name = entry.getName().replace("META-INF/", "").replace('/', '-');
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(
                                in, Files.createDirectories(folder).resolve(name), StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
