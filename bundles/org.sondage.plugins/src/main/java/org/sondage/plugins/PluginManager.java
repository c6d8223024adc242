package org.sondage.plugins;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Explains the jars that do not work, and manages the user's drop-in folder. */
@ProviderType
public interface PluginManager {
    /**
     * Something wrong with a jar.
     *
     * @param file the jar
     * @param message the reason in plain words
     */
    record Problem(Path file, String message) {}

    /** Returns the drop-in folders, the one that prevails first. They need not exist. */
    List<Path> folders();

    /** Returns what is wrong now, jar by jar. */
    List<Problem> problems();

    /**
     * Copies a jar to the user's folder, in place of any other version of it, and returns the copy.
     *
     * @throws org.sondage.api.InputException if the jar does not work; nothing has then changed
     */
    Path install(Path jar);

    /**
     * Deletes a plugin from the user's folder, and returns the files deleted.
     *
     * @param id the name of its bundle or its file, or the id of one of its providers
     * @throws org.sondage.api.InputException if the user's folder has no such plugin
     */
    List<Path> remove(String id);
}
