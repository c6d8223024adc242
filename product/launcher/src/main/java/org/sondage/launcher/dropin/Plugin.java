package org.sondage.launcher.dropin;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A jar in a drop-in folder. Its bundle, if it has one, has the file's URI as its location.
 *
 * @param file the absolute path of the jar
 * @param name its symbolic name, or an empty string if it cannot be read
 * @param identity what it shares with the jars that it replaces: its name, and for a library its version too
 * @param problem why it does not run, in plain words
 */
public record Plugin(Path file, String name, String identity, Optional<String> problem) {}
