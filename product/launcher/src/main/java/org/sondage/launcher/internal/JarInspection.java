package org.sondage.launcher.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * What a file shows of itself before any of its code runs.
 *
 * @param name its symbolic name, or an empty string
 * @param version its bundle version
 * @param library whether it exports packages and no services, so that other versions may run beside it
 * @param fault why it cannot be installed
 */
record JarInspection(String name, Version version, boolean library, Optional<String> fault) {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    /** The major version of a class file less its Java release; JVM specification, table 4.1-A. */
    private static final int CLASS_VERSION_OFFSET = 44;

    String identity() {
        return library ? name + " " + version : name;
    }

    static JarInspection faulty(String fault) {
        return new JarInspection("", Version.emptyVersion, false, Optional.of(fault));
    }

    static JarInspection of(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(ZIP_SIGNATURE.length);
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return read(jar);
        } catch (ZipException e) {
            if (head.length == 0) {
                return faulty("it is empty, as if only half copied; copy it again");
            }
            return faulty(
                    Arrays.equals(head, Arrays.copyOf(ZIP_SIGNATURE, head.length))
                            ? "it is incomplete or damaged, as if only half copied; copy it again"
                            : "it is not a jar: whatever its name says, its content is not a zip archive");
        }
    }

    private static JarInspection read(JarFile jar) throws IOException {
        Manifest manifest = jar.getManifest();
        Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
            return faulty("it is a jar but not a bundle: its manifest has no Bundle-SymbolicName;"
                    + " build it in a project made by 'sondage plugins new'");
        }
        Version version;
        try {
            version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
        } catch (IllegalArgumentException e) {
            return faulty("its manifest is not valid: " + e.getMessage());
        }
        int release = javaRelease(jar);
        return new JarInspection(
                name.split(";", 2)[0].strip(),
                version,
                headers.getValue(Constants.EXPORT_PACKAGE) != null && headers.getValue("Service-Component") == null,
                release > Runtime.version().feature() ? Optional.of(newerJava("" + release)) : Optional.empty());
    }

    static String newerJava(String release) {
        return "it was built for a newer Java: it needs Java " + release + ", and this is Java "
                + Runtime.version().feature();
    }

    /** Returns the newest release that a class needs, but for the variants of a multi-release jar. */
    private static int javaRelease(JarFile jar) throws IOException {
        int release = 0;
        for (JarEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (name.endsWith(".class") && !name.startsWith("META-INF/") && !name.equals("module-info.class")) {
                try (DataInputStream in = new DataInputStream(jar.getInputStream(entry))) {
                    // The magic number and the minor version come first.
                    release = Math.max(release, (int) (in.readLong() & 0xFFFF) - CLASS_VERSION_OFFSET);
                }
            }
        }
        return release;
    }
}
