package org.sondage.launcher.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.dropin.Plugin;

/**
 * One state of one dropped-in file, and the life of its bundle. The file is copied first, so what runs is what was
 * checked, and the user may overwrite or delete it at any time.
 */
final class DroppedJar {
    private static final int PATIENCE_SECONDS = 10;

    private final Path file;
    private final Container container;
    private final Path copy;
    private final JarInspection inspection;
    private @Nullable Bundle bundle;

    /** What stays wrong until the file changes. */
    private Optional<String> fault;

    /** What a change to another jar may mend. */
    private Optional<String> hindrance = Optional.empty();

    /** A step in the life of a bundle, which runs the plugin's code. */
    private interface Step {
        void take() throws BundleException;
    }

    DroppedJar(Path file, Container container, AllowList allowList) {
        this.file = file;
        this.container = container;
        copy = container.scratchFile();
        inspection = inspect(file, copy, allowList);
        fault = inspection.fault();
    }

    private static JarInspection inspect(Path file, Path copy, AllowList allowList) {
        try {
            if (!Files.isRegularFile(file)) {
                return JarInspection.faulty("it is not a jar but a folder or a broken link");
            }
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            Optional<String> objection = allowList.objection(copy);
            return objection.isPresent() ? JarInspection.faulty(objection.get()) : JarInspection.of(copy);
        } catch (IOException | RuntimeException e) {
            return JarInspection.faulty("it cannot be read: " + e);
        }
    }

    Path file() {
        return file;
    }

    JarInspection inspection() {
        return inspection;
    }

    Plugin describe() {
        return new Plugin(file, inspection.name(), inspection.identity(), fault.isPresent() ? fault : hindrance);
    }

    /** Returns whether only one of the two can run. */
    boolean rivals(DroppedJar other) {
        return inspection.fault().isEmpty()
                && other.inspection.fault().isEmpty()
                && inspection.identity().equals(other.inspection.identity());
    }

    /** Gives way to a rival, and returns whether a bundle went. */
    boolean yieldTo(DroppedJar rival) {
        hindrance = Optional.of("its name and ids are already taken: " + rival.inspection.name() + " "
                + rival.inspection.version() + " is loaded from " + rival.file);
        return uninstall();
    }

    /** Installs the bundle if it can be and is not yet, and starts the shipped bundles from which it imports. */
    void install(ShippedBundles shipped) {
        if (bundle == null && fault.isEmpty()) {
            try (InputStream in = Files.newInputStream(copy)) {
                bundle = container.context().installBundle(file.toUri().toString(), in);
                shipped.providePackages(Requirements.importedPackages(bundle));
            } catch (BundleException | IOException e) {
                fault = Optional.of("it is not a valid bundle: " + e.getMessage());
            } catch (RuntimeException e) {
                failWith(e);
            }
        }
    }

    void start() {
        try {
            startOrExplain();
        } catch (RuntimeException e) {
            failWith(e);
        }
    }

    /** Keeps what was thrown as this jar's fault, so that the other jars still load. */
    private void failWith(RuntimeException thrown) {
        fault = Optional.of(
                "it cannot be loaded: " + (thrown instanceof LaunchException ? thrown.getMessage() : thrown));
    }

    private void startOrExplain() {
        Bundle installed = bundle;
        hindrance = Optional.empty();
        if (installed == null || fault.isPresent() || installed.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return;
        }
        Throwable failure = attempt(() -> installed.start(Bundle.START_TRANSIENT));
        if (failure instanceof TimeoutException) {
            fault = Optional.of("its activator has not returned after " + PATIENCE_SECONDS + " s");
        } else if (failure != null && installed.getState() == Bundle.INSTALLED) {
            hindrance = Optional.of(Requirements.unmet(installed, container)
                    .orElse("a bundle that it needs is not working or does not agree with it: "
                            + failure.getMessage()));
        } else if (failure != null) {
            fault = Optional.of("its activator threw " + (failure.getCause() == null ? failure : failure.getCause()));
        }
    }

    /** Removes the bundle, and returns whether there was one. */
    boolean uninstall() {
        Bundle installed = bundle;
        bundle = null;
        if (installed != null && installed.getState() != Bundle.STARTING) {
            attempt(installed::uninstall);
        }
        return installed != null;
    }

    /** Removes the bundle and the copy, and returns whether there was a bundle. */
    boolean discard() {
        copy.toFile().delete();
        return uninstall();
    }

    /** Takes a step on a thread that can be left behind, and returns what went wrong. */
    private static @Nullable Throwable attempt(Step step) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            step.take();
            return true;
        });
        Thread thread = new Thread(task, "sondage-plugin");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            return null;
        } catch (ExecutionException e) {
            return e.getCause();
        } catch (TimeoutException e) {
            thread.interrupt();
            return e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return e;
        }
    }
}
