package org.sondage.launcher.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.sondage.launcher.LaunchException;

/** A started Felix with a cache of its own, which goes when it is closed or the process ends. */
public final class Container implements AutoCloseable {
    private static final long STOP_MILLISECONDS = 2000;

    private final PrivateCache cache = new PrivateCache();
    private final Felix felix;
    private final Thread cleaner = new Thread(cache::close, "sondage-cache-removal");

    /** Starts an empty framework with these properties beside the launcher's own. */
    public Container(Map<String, String> properties) {
        Runtime.getRuntime().addShutdownHook(cleaner);
        Map<String, String> configuration = new HashMap<>(properties);
        configuration.put(Constants.FRAMEWORK_STORAGE, cache.storage().toString());
        configuration.put("felix.cache.locking", "false");
        configuration.put("felix.log.level", "0");
        // URL handlers are global to the process, which may be someone else's.
        configuration.put("felix.service.urlhandlers", "false");
        felix = new Felix(configuration);
        try {
            felix.start();
        } catch (BundleException e) {
            close();
            throw new LaunchException("the OSGi framework does not start: " + e.getMessage(), e);
        }
    }

    /** Returns the context of the system bundle. */
    public BundleContext context() {
        return felix.getBundleContext();
    }

    /** Returns the framework's resolver. */
    public FrameworkWiring wiring() {
        return felix.adapt(FrameworkWiring.class);
    }

    /** Installs a jar where it lies, with no copy. */
    public Bundle reference(Path jar) throws BundleException {
        // Felix undoes percent escapes and nothing else.
        return context().installBundle("reference:file:".concat(jar.toString().replace("%", "%25")));
    }

    @Override
    public void close() {
        try {
            felix.stop();
            felix.waitForStop(STOP_MILLISECONDS);
        } catch (BundleException e) {
            throw new LaunchException("the OSGi framework does not stop: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            cache.close();
            removeCleaner();
        }
    }

    private void removeCleaner() {
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException e) {
            // The process is ending, and the hook finds nothing left to remove.
        }
    }
}
