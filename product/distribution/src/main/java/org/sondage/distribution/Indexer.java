package org.sondage.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.internal.AllowList;
import org.sondage.launcher.internal.BundleIndex;
import org.sondage.launcher.internal.Container;
import org.sondage.launcher.internal.Feature;
import org.sondage.launcher.internal.Home;

/**
 * Finishes an assembled installation. Felix resolves all its jars once, and the wires become the index from which the
 * launcher takes each bundle's libraries. Jars that no feature needs are dropped, and each feature must then resolve on
 * its own.
 */
public final class Indexer {
    private final Home home;

    private Indexer(Home home) {
        this.home = home;
    }

    /** Takes the folder of the installation. */
    public static void main(String[] arguments) throws IOException, BundleException {
        Indexer indexer = new Indexer(new Home(Path.of(arguments[0])));
        try {
            indexer.writeIndex();
            indexer.verifyFeatures();
            Licences.gather(indexer.home.root());
        } catch (LaunchException e) {
            System.err.println("[ERROR] " + e.getMessage());
            System.exit(1);
        }
    }

    private void writeIndex() throws IOException, BundleException {
        SortedSet<String> jars = jars();
        Set<String> needed =
                Feature.read(home, List.copyOf(Feature.names(home))).bundles();
        SortedSet<String> lines = new TreeSet<>();
        try (Container container = new Container(Map.of())) {
            Map<String, Bundle> bundles = install(container, jars);
            Map<Bundle, String> names = new HashMap<>();
            bundles.forEach((name, bundle) -> names.put(bundle, name));
            List<String> queue = new ArrayList<>(needed);
            for (int i = 0; i < queue.size(); i++) {
                String name = queue.get(i);
                BundleWiring wiring = wiring(name, bundles.get(name));
                SortedSet<String> providers = new TreeSet<>();
                for (BundleWire wire : wiring.getRequiredWires(null)) {
                    String provider = names.get(wire.getProvider().getBundle());
                    if (provider != null && providers.add(provider) && needed.add(provider)) {
                        queue.add(provider);
                    }
                }
                lines.add(BundleIndex.DIGEST + name + " = " + AllowList.digest(home.bundle(name)));
                lines.add(BundleIndex.NEEDS + name + " = " + String.join(" ", providers));
                for (BundleCapability export : wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                    Object packageName = export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE);
                    lines.add(BundleIndex.EXPORTER + packageName + " = " + name);
                }
            }
        }
        Files.write(home.index(), lines);
        jars.removeAll(needed);
        for (String unused : jars) {
            Files.delete(home.bundle(unused));
        }
    }

    private void verifyFeatures() throws BundleException {
        BundleIndex index = new BundleIndex(home);
        for (String feature : Feature.names(home)) {
            try (Container container = new Container(Map.of())) {
                install(
                                container,
                                index.closure(
                                        Feature.read(home, List.of(feature)).bundles()))
                        .forEach((name, bundle) -> wiring(name + " of the feature " + feature, bundle));
            }
        }
    }

    private SortedSet<String> jars() throws IOException {
        try (Stream<Path> files = Files.list(home.bundles())) {
            return new TreeSet<>(files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList());
        }
    }

    private Map<String, Bundle> install(Container container, Collection<String> names) throws BundleException {
        Map<String, Bundle> bundles = new HashMap<>();
        for (String name : names) {
            bundles.put(name, container.reference(home.bundle(name)));
        }
        container.wiring().resolveBundles(null);
        return bundles;
    }

    private static BundleWiring wiring(String name, @Nullable Bundle bundle) {
        if (bundle == null || bundle.getSymbolicName() == null) {
            throw new LaunchException(name + " is not a bundle");
        }
        if (bundle.getState() == Bundle.INSTALLED) {
            try {
                // Only a start says why a bundle does not resolve.
                bundle.start();
            } catch (BundleException e) {
                throw new LaunchException(name + " does not resolve: " + e.getMessage(), e);
            }
        }
        return bundle.adapt(BundleWiring.class);
    }
}
