package org.sondage.launcher.dropin;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The watched folders. Every plugin is loaded through here, so that the allow-list has no way round it. */
public interface DropIns {
    /** Returns the folders, the one that prevails first. */
    List<Path> folders();

    /** Returns the one of them that is the user's own. It need not exist. */
    Path userFolder();

    /** Brings the framework up to date with the folders, and returns their jars. */
    List<Plugin> plugins();

    /** Loads a jar from anywhere, in place of any plugin of its name, for as long as an examination takes. */
    <T> T tryOut(Path jar, Function<Plugin, T> examination);
}
