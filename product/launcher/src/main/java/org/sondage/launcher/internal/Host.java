package org.sondage.launcher.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.sondage.launcher.LaunchException;

/** An installation at work: the framework and the bundles that a launch needs. */
public final class Host implements AutoCloseable {
    private static final String API = "org.sondage.api";

    private final Home home;
    private final BundleIndex index;
    private final Container container;
    private final Set<String> present = new HashSet<>();

    private Host(Home home, Site site, Launch launch) {
        this.home = home;
        index = new BundleIndex(home);
        Map<String, String> properties = site.frameworkProperties();
        properties.put("sondage.user", launch.userFolder().toAbsolutePath().toString());
        if (Host.class.getResource("/org/sondage/api/Provider.class") != null) {
            properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, apiExports());
            present.add(API);
        }
        container = new Container(properties);
    }

    /** Starts an installation. */
    public static Host start(Home home, Launch launch) {
        Site site = new Site(home);
        Set<String> bundles = site.feature(launch).bundles(launch);
        Host host = new Host(home, site, launch);
        try {
            host.provide(bundles);
        } catch (RuntimeException e) {
            host.close();
            throw e;
        }
        return host;
    }

    private String apiExports() {
        try (JarFile jar = new JarFile(home.bundle(API).toFile())) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw new LaunchException("cannot read " + home.bundle(API), e);
        }
    }

    private void provide(Collection<String> names) {
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String name : index.closure(names)) {
                if (present.add(name)) {
                    bundles.add(container.reference(home.bundle(name)));
                }
            }
            container.wiring().resolveBundles(bundles);
            for (Bundle bundle : bundles) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        } catch (BundleException e) {
            throw new LaunchException("the installation in " + home.root() + " is damaged: " + e.getMessage(), e);
        }
    }

    /** Returns the service of a type that matches a filter, if one is given. */
    public <S> S service(Class<S> type, @Nullable String filter) {
        try {
            for (ServiceReference<S> reference : container.context().getServiceReferences(type, filter)) {
                S service = container.context().getService(reference);
                if (service != null) {
                    return service;
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
        throw new LaunchException(
                "no bundle of the chosen features provides " + (filter == null ? type.getName() : filter));
    }

    @Override
    public void close() {
        container.close();
    }
}
