package org.sondage.launcher.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sondage.launcher.LaunchException;

/** The SHA-256 digests to which a site has locked its installation, in the format of {@code sha256sum}. */
public final class AllowList {
    private final Path file;
    private final boolean locked;
    private final Set<String> digests = new HashSet<>();

    /** A list that cannot be read or understood stops the launch, since it must never unlock the installation. */
    AllowList(Home home, BundleIndex index) {
        file = home.allowList();
        locked = !Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
        if (locked) {
            digests.addAll(index.digests());
            try {
                parse(PropertyFile.read(file).lines().toList());
            } catch (IOException e) {
                throw new LaunchException("cannot read the allow-list " + file, e);
            }
        }
    }

    private void parse(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            List<String> words = PropertyFile.words(lines.get(i));
            if (!words.isEmpty() && !words.get(0).startsWith("#")) {
                // sha256sum puts a backslash first when it has to escape the file's name.
                String digest = words.get(0).replace("\\", "").toLowerCase(Locale.ROOT);
                if (!digest.matches("[0-9a-f]{64}")) {
                    throw new LaunchException("line " + (i + 1) + " of " + file + ": '" + words.get(0)
                            + "' is not a SHA-256 digest of 64 hexadecimal digits");
                }
                digests.add(digest);
            }
        }
    }

    /** Returns the digest of a file, in hexadecimal. */
    public static String digest(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Returns why a jar may not run, or nothing if it may. */
    Optional<String> objection(Path jar) throws IOException {
        if (!locked) {
            return Optional.empty();
        }
        String digest = digest(jar);
        return digests.contains(digest)
                ? Optional.empty()
                : Optional.of("it is refused: its SHA-256 digest " + digest + " is not on the allow-list " + file);
    }
}
