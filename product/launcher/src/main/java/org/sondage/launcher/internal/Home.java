package org.sondage.launcher.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.sondage.launcher.LaunchException;

/**
 * The layout of an installation, which is only ever read.
 *
 * @param root the absolute path of its folder
 */
public record Home(Path root) {
    /** Returns the installation in a folder, or says that there is none. */
    public static Home at(Path folder) {
        Home home = new Home(folder.toAbsolutePath().normalize());
        if (!Files.isRegularFile(home.index())) {
            throw new LaunchException(folder + " is not an installation of Sondage: " + home.index() + " is missing");
        }
        return home;
    }

    /** Returns the folder of the bundles that features may name. */
    public Path bundles() {
        return root.resolve("bundles");
    }

    /** Returns the jar of a bundle. */
    public Path bundle(String name) {
        return bundles().resolve(name + ".jar");
    }

    /** Returns the file that says what each bundle needs and exports. */
    public Path index() {
        return bundles().resolve("index.properties");
    }

    Path features() {
        return root.resolve("features");
    }

    Path plugins() {
        return root.resolve("plugins");
    }

    Path siteSettings() {
        return root.resolve("conf/site.properties");
    }

    Path allowList() {
        return root.resolve("conf/allowed.sha256");
    }
}
