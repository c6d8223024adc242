package org.sondage.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The baseline of the cold start: a Felix with its default settings that starts some jars and stops. */
public final class BareFelix {
    private BareFelix() {}

    /** Takes the folder for the cache, then the jars. */
    public static void main(String[] arguments) throws BundleException, InterruptedException {
        Felix felix = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE,
                arguments[0],
                Constants.FRAMEWORK_STORAGE_CLEAN,
                Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (int i = 1; i < arguments.length; i++) {
            bundles.add(felix.getBundleContext()
                    .installBundle(Path.of(arguments[i]).toUri().toString()));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        felix.stop();
        felix.waitForStop(0);
        System.exit(0);
    }
}
