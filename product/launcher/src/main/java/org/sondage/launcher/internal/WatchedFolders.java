package org.sondage.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.sondage.launcher.dropin.DropIns;
import org.sondage.launcher.dropin.Plugin;

/** Keeps the framework in step with the drop-in folders. They are polled, which also works on a network drive. */
final class WatchedFolders implements DropIns, AutoCloseable {
    private static final long POLL_MILLISECONDS = 500;

    private final List<Path> folders;
    private final Path userFolder;
    private final Container container;
    private final ShippedBundles shipped;
    private final AllowList allowList;
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Jars that come before those of the folders: any on trial, then those that a site's feature names. */
    private final List<Path> explicitJars;

    private Map<Path, Stamp> stamps = Map.of();
    private final Map<Path, DroppedJar> jars = new HashMap<>();

    /** False while the framework may lag behind the stamps, because an update ended early. */
    private boolean upToDate = true;

    private record Stamp(long size, FileTime modified, String identity) {}

    WatchedFolders(
            List<Path> folders,
            Path userFolder,
            List<Path> explicitJars,
            Container container,
            ShippedBundles shipped,
            AllowList allowList) {
        this.folders = List.copyOf(folders);
        this.userFolder = userFolder;
        this.explicitJars = new ArrayList<>(explicitJars);
        this.container = container;
        this.shipped = shipped;
        this.allowList = allowList;
    }

    @Override
    public List<Path> folders() {
        return folders;
    }

    @Override
    public Path userFolder() {
        return userFolder;
    }

    @Override
    public synchronized List<Plugin> plugins() {
        update();
        List<Plugin> plugins = new ArrayList<>();
        for (Path file : stamps.keySet()) {
            plugins.add(jar(file).describe());
        }
        return plugins;
    }

    @Override
    public synchronized <T> T tryOut(Path jar, Function<Plugin, T> examination) {
        Path file = jar.toAbsolutePath().normalize();
        explicitJars.add(0, file);
        try {
            update();
            return examination.apply(jar(file).describe());
        } finally {
            explicitJars.remove(0);
            update();
        }
    }

    /** Loads the plugins that are there, and follows the folders until closed. */
    void watch() {
        update();
        Thread watcher = new Thread(this::poll, "sondage-drop-ins");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** A failure is reported when it begins, and the update is tried again until it succeeds. */
    private void poll() {
        boolean failing = false;
        try {
            while (!closed.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                try {
                    update();
                    failing = false;
                } catch (RuntimeException | Error e) {
                    if (!failing) {
                        System.err.println("warning: the plugin folders cannot be followed just now: " + e);
                    }
                    failing = true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private DroppedJar jar(Path file) {
        return Objects.requireNonNull(jars.get(file));
    }

    private synchronized void update() {
        Map<Path, Stamp> found = scan();
        if (closed.getCount() == 0
                || (upToDate && List.copyOf(found.entrySet()).equals(List.copyOf(stamps.entrySet())))) {
            return;
        }
        // An update that ended early may have removed a bundle.
        boolean removed = !upToDate;
        upToDate = false;
        for (Map.Entry<Path, Stamp> before : stamps.entrySet()) {
            if (!before.getValue().equals(found.get(before.getKey()))) {
                DroppedJar outdated = jars.remove(before.getKey());
                removed |= outdated != null && outdated.discard();
            }
        }
        stamps = found;
        List<DroppedJar> chosen = new ArrayList<>();
        for (DroppedJar jar : inOrderOfPrecedence()) {
            DroppedJar rival = chosen.stream().filter(jar::rivals).findFirst().orElse(null);
            if (rival == null) {
                chosen.add(jar);
            } else {
                removed |= jar.yieldTo(rival);
            }
        }
        if (removed) {
            container.refresh();
        }
        chosen.forEach(jar -> jar.install(shipped));
        chosen.forEach(DroppedJar::start);
        upToDate = true;
    }

    /** Orders by folder, and within a folder puts the higher version of a plugin first. */
    private List<DroppedJar> inOrderOfPrecedence() {
        List<DroppedJar> ordered = new ArrayList<>();
        for (Path file : stamps.keySet()) {
            DroppedJar jar = jars.computeIfAbsent(file, key -> new DroppedJar(key, container, allowList));
            int place = 0;
            while (place < ordered.size() && !supersedes(jar, ordered.get(place))) {
                place++;
            }
            ordered.add(place, jar);
        }
        return ordered;
    }

    private boolean supersedes(DroppedJar jar, DroppedJar other) {
        return jar.rivals(other)
                && !explicitJars.contains(other.file())
                && jar.file().resolveSibling(other.file().getFileName()).equals(other.file())
                && jar.inspection().version().compareTo(other.inspection().version()) > 0;
    }

    /** Returns each jar with a stamp that changes when it does. */
    private Map<Path, Stamp> scan() {
        List<Path> files = new ArrayList<>(explicitJars);
        for (Path folder : folders) {
            File[] children = folder.toFile().listFiles();
            if (children != null) {
                Arrays.sort(children);
                for (File child : children) {
                    String name = child.getName().toLowerCase(Locale.ROOT);
                    if (name.endsWith(".jar") && !name.startsWith(".")) {
                        files.add(child.toPath());
                    }
                }
            }
        }
        Map<Path, Stamp> found = new LinkedHashMap<>();
        for (Path file : files) {
            found.put(file, stamp(file));
        }
        return found;
    }

    private static Stamp stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.size(), attributes.lastModifiedTime(), String.valueOf(attributes.fileKey()));
        } catch (IOException e) {
            return new Stamp(0, FileTime.fromMillis(0), "");
        }
    }

    /** Stops watching, and stops the plugins. */
    @Override
    public synchronized void close() {
        closed.countDown();
        for (DroppedJar jar : jars.values()) {
            jar.discard();
        }
    }
}
