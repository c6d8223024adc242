package org.sondage.launcher.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.dropin.DropIns;

/** A started Felix with a cache of its own, which goes when it is closed or the process ends. */
public final class Container implements AutoCloseable {
    private static final long PATIENCE_MILLISECONDS = 5000;

    private final PrivateCache cache = new PrivateCache();
    private final Felix felix;
    private final Thread cleaner = new Thread(cache::close, "sondage-cache-removal");

    /** Starts an empty framework with these properties beside the launcher's own. */
    public Container(Map<String, String> properties) {
        Runtime.getRuntime().addShutdownHook(cleaner);
        Map<String, String> configuration = new HashMap<>(properties);
        configuration.merge(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                DropIns.class.getPackageName(),
                (given, own) -> given + "," + own);
        configuration.put(Constants.FRAMEWORK_STORAGE, cache.newFile().toString());
        configuration.put("felix.cache.locking", "false");
        configuration.put("felix.log.level", "0");
        // A pool of threads takes longer to start than these few bundles take to resolve.
        configuration.put("felix.resolver.parallelism", "1");
        // A plugin may bring its own copy of a shipped library.
        configuration.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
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
        return context().installBundle("reference:file:" + jar.toString().replace("%", "%25"));
    }

    /** Rewires the bundles that used a removed one, and waits for that. */
    void refresh() {
        CountDownLatch done = new CountDownLatch(1);
        wiring().refreshBundles(null, event -> done.countDown());
        try {
            done.await(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns a new name for a file that goes with the cache. */
    Path scratchFile() {
        return cache.newFile();
    }

    @Override
    public void close() {
        try {
            felix.stop();
            felix.waitForStop(PATIENCE_MILLISECONDS);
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
