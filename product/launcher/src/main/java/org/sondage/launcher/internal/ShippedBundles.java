package org.sondage.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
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
    private final Set<String> present = new HashSet<>();

    ShippedBundles(Home home, BundleIndex index, AllowList allowList, Container container) {
        this.home = home;
        this.index = index;
        this.allowList = allowList;
        this.container = container;
    }

    /** Notes that the system bundle exports this bundle's packages. */
    void takeFromClassPath(String name) {
        present.add(name);
    }

    /** Starts the bundles that export these packages. */
    void providePackages(List<String> packageNames) {
        provide(packageNames.stream()
                .flatMap(name -> index.exporter(name).stream())
                .toList());
    }

    void provide(Collection<String> names) {
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String name : index.closure(names)) {
                if (present.add(name)) {
                    bundles.add(install(home.bundle(name)));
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
