package org.sondage.launcher.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A reason to start a bundle: a command, an option, or a binary file. */
final class Trigger {
    private static final String BINARY_FILE = "<binary-file>";
    private static final int HEAD_BYTES = 512;

    private Trigger() {}

    static boolean holds(String trigger, Launch launch) {
        if (!trigger.equals(BINARY_FILE)) {
            return launch.mentions(trigger);
        }
        for (String word : launch.words()) {
            if (mayBeBinary(word.startsWith("--") ? word.substring(word.indexOf('=') + 1) : word)) {
                return true;
            }
        }
        return false;
    }

    /** Goes by content, as the readers do. A stream cannot be looked at without using it up, so it may be anything. */
    private static boolean mayBeBinary(String name) {
        if (name.equals("-") || name.startsWith("/dev/")) {
            return true;
        }
        File file = new File(name);
        if (!file.isFile()) {
            return file.exists();
        }
        try (InputStream in = new FileInputStream(file)) {
            for (byte value : in.readNBytes(HEAD_BYTES)) {
                if (value == 0) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return true;
        }
    }
}
