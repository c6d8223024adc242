package org.sondage.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.sondage.launcher.LaunchException;

/** Starts the installation's own bundles when they are first asked for, each with its libraries. */
final class ShippedBundles {
    private final Home home;
    private final BundleIndex index;
    private final AllowList allowList;
    private final Container container;
    private final Set<String> onClassPath = new HashSet<>();
    private final Map<String, Bundle> installed = new HashMap<>();

    ShippedBundles(Home home, BundleIndex index, AllowList allowList, Container container) {
        this.home = home;
        this.index = index;
        this.allowList = allowList;
        this.container = container;
    }

    /** Notes that the system bundle exports this bundle's packages. */
    void takeFromClassPath(String name) {
        onClassPath.add(name);
    }

    /** Starts the bundles that export these packages. */
    void providePackages(List<String> packageNames) {
        provide(packageNames.stream()
                .flatMap(name -> index.exporter(name).stream())
                .toList());
    }

    /** Starts these bundles and all that they need. What a call that failed has left undone, the next one does. */
    void provide(Collection<String> names) {
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String name : index.closure(names)) {
                if (onClassPath.contains(name)) {
                    continue;
                }
                Bundle bundle = installed.get(name);
                if (bundle == null) {
                    bundle = install(home.bundle(name));
                    installed.put(name, bundle);
                }
                if (bundle.getState() != Bundle.ACTIVE) {
                    bundles.add(bundle);
                }
            }
            container.wiring().resolveBundles(bundles);
            for (Bundle bundle : bundles) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException | IOException e) {
            throw new LaunchException("the installation in " + home.root() + " is damaged: " + e.getMessage(), e);
        }
    }

    private Bundle install(Path jar) throws BundleException, IOException {
        Optional<String> objection = allowList.objection(jar);
        if (objection.isPresent()) {
            throw new LaunchException(jar + " is not as it was shipped, and " + objection.get());
        }
        return container.reference(jar);
    }
}
