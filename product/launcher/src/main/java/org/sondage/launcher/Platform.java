package org.sondage.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sondage.launcher.internal.Home;
import org.sondage.launcher.internal.Host;
import org.sondage.launcher.internal.Launch;

/**
 * A running installation: Felix with the bundles of its features and the plugins of its drop-in folders.
 *
 * <pre>{@code
 * try (Platform platform = Platform.start(Path.of("/opt/sondage"))) {
 *     Engine engine = platform.service(Engine.class);
 * }
 * }</pre>
 *
 * <p>Put the jars of {@code lib} and {@code bundles/org.sondage.api.jar} on the class path. The bundles then share that
 * copy of the API with the program.
 */
public final class Platform implements AutoCloseable {
    private final Host host;

    private Platform(Host host) {
        this.host = host;
    }

    /** Starts the installation in a folder as the command line would. */
    public static Platform start(Path home) {
        return at(home).start();
    }

    /** Begins to describe how to start the installation in a folder. */
    public static Builder at(Path home) {
        return new Builder(home);
    }

    /**
     * Returns the service of a type of the API.
     *
     * @throws LaunchException if no bundle provides it
     */
    public <S> S service(Class<S> type) {
        return host.service(type, null);
    }

    /** Stops the bundles and removes the framework's cache. */
    @Override
    public void close() {
        host.close();
    }

    /** What to start. */
    public static final class Builder {
        private final Path home;
        private final List<String> features = new ArrayList<>();
        private final List<Path> pluginFolders = new ArrayList<>();
        private Path userFolder = Launch.defaultUserFolder();

        private Builder(Path home) {
            this.home = home;
        }

        /** Starts this feature, as {@code --feature} does. */
        public Builder feature(String name) {
            features.add(name);
            return this;
        }

        /** Watches one more drop-in folder, as {@code --plugins} does. */
        public Builder plugins(Path folder) {
            pluginFolders.add(folder);
            return this;
        }

        /** Takes this folder in place of {@code ~/.sondage}. */
        public Builder userFolder(Path folder) {
            userFolder = folder;
            return this;
        }

        /**
         * Starts the installation.
         *
         * @throws LaunchException if it is damaged, or has no such feature
         */
        public Platform start() {
            Launch launch = new Launch(features, pluginFolders, userFolder, List.of());
            return new Platform(Host.start(Home.at(home), launch));
        }
    }
}
