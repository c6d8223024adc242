package org.sondage.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.sondage.launcher.LaunchException;
import org.sondage.launcher.dropin.DropIns;
import org.sondage.launcher.dropin.Plugin;

/** An installation at work: the framework, the bundles that a launch needs, and the plugins. */
public final class Host implements AutoCloseable {
    private static final String API = "org.sondage.api";

    private final Home home;
    private final Launch launch;
    private final Container container;
    private final WatchedFolders dropIns;

    private Host(Home home, Launch launch, Container container, WatchedFolders dropIns) {
        this.home = home;
        this.launch = launch;
        this.container = container;
        this.dropIns = dropIns;
    }

    /** Starts an installation. */
    public static Host start(Home home, Launch launch) {
        Site site = new Site(home);
        BundleIndex index = new BundleIndex(home);
        AllowList allowList = new AllowList(home, index);
        Path userFolder = launch.userFolder().toAbsolutePath().normalize();
        Path userPlugins = userFolder.resolve("plugins");
        List<Path> folders = folders(launch.pluginFolders(), userPlugins, home.plugins());
        List<String> bundles = new ArrayList<>();
        List<Path> siteJars = new ArrayList<>();
        for (String name : site.bundles(launch)) {
            if (index.isShipped(name)) {
                bundles.add(name);
            } else {
                siteJars.add(home.bundle(name));
            }
        }

        Map<String, String> properties = site.frameworkProperties();
        properties.put("sondage.user", userFolder.toString());
        properties.put("ds.log.enabled", String.valueOf(launch.mentions("--debug")));
        boolean sharesApi = Host.class.getResource("/org/sondage/api/Provider.class") != null;
        if (sharesApi) {
            properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports(home.bundle(API)));
        }
        Container container = new Container(properties);
        try {
            ShippedBundles shipped = new ShippedBundles(home, index, allowList, container);
            if (sharesApi) {
                shipped.takeFromClassPath(API);
            }
            WatchedFolders dropIns = new WatchedFolders(folders, userPlugins, siteJars, container, shipped, allowList);
            container.context().registerService(DropIns.class, dropIns, null);
            shipped.provide(bundles);
            dropIns.watch();
            return new Host(home, launch, container, dropIns);
        } catch (RuntimeException e) {
            container.close();
            throw e;
        }
    }

    private static List<Path> folders(List<Path> given, Path users, Path installations) {
        List<Path> folders = new ArrayList<>();
        for (Path folder : given) {
            if (!Files.isDirectory(folder)) {
                throw new LaunchException("--plugins needs a folder, and " + folder + " is not one");
            }
            folders.add(folder.toAbsolutePath().normalize());
        }
        folders.add(users);
        folders.add(installations);
        return folders;
    }

    private static String exports(Path bundle) {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            return jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
        } catch (IOException e) {
            throw new LaunchException("cannot read " + bundle, e);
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
        throw new LaunchException("no bundle provides " + (filter == null ? type.getName() : filter)
                + "; does the feature include core?");
    }

    /** Registers a service that components created from now on get in place of a bundle's own. */
    public <S> void override(Class<S> type, S service) {
        container
                .context()
                .registerService(
                        type,
                        service,
                        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, Integer.MAX_VALUE)));
    }

    /** Returns the installation. */
    public Home home() {
        return home;
    }

    /** Returns the features that were asked for, or none if the site chose. */
    public List<String> features() {
        return launch.features();
    }

    /** Returns the jars of the drop-in folders. */
    public List<Plugin> plugins() {
        return dropIns.plugins();
    }

    void stopPlugins() {
        dropIns.close();
    }

    @Override
    public void close() {
        stopPlugins();
        container.close();
    }
}
