package org.sondage.plugins.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import org.sondage.api.InputException;
import org.sondage.api.ProviderKind;
import org.sondage.api.engine.Catalog;
import org.sondage.launcher.dropin.DropIns;
import org.sondage.launcher.dropin.Plugin;
import org.sondage.plugins.PluginManager.Problem;

/** Gathers what the launcher, Declarative Services and the engine each know to be wrong with a jar. */
record Diagnosis(DropIns dropIns, Catalog catalog, ServiceComponentRuntime components, BundleContext context) {
    private static final String REFERENCE = "reference:file:";

    /**
     * Returns the problems of every jar. Of a shipped bundle only the catalog's count: its components may well wait for
     * services that this command does not start.
     */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (Plugin plugin : dropIns.plugins()) {
            files.add(plugin.file());
            problemsOf(plugin).forEach(message -> problems.add(new Problem(plugin.file(), message)));
        }
        for (Catalog.Problem problem : catalog.problems()) {
            if (!files.contains(file(problem.location()))) {
                problems.add(new Problem(file(problem.location()), problem.message()));
            }
        }
        return problems;
    }

    /** Loads a jar and examines it, or refuses it with what is wrong. */
    <T> T ifWorking(Path jar, Function<Plugin, T> examination) {
        if (!jar.toFile().exists()) {
            throw new InputException(jar + ": no such file");
        }
        return dropIns.tryOut(jar, plugin -> {
            List<String> problems = problemsOf(plugin);
            if (!problems.isEmpty()) {
                throw new InputException(jar + " does not work: " + String.join("; ", problems));
            }
            return examination.apply(plugin);
        });
    }

    /** Returns the providers that a plugin has in the catalog. */
    List<Catalog.Entry<?>> providersOf(Plugin plugin) {
        return plugin.problem().isPresent()
                ? List.of()
                : catalog.everything().stream()
                        .filter(entry -> entry.bundle().equals(plugin.name()))
                        .toList();
    }

    private List<String> problemsOf(Plugin plugin) {
        Bundle bundle = context.getBundle(plugin.file().toUri().toString());
        if (plugin.problem().isPresent() || bundle == null) {
            return plugin.problem().stream().toList();
        }
        // The catalog creates each component as it looks, and only then is a failure on record.
        List<String> unusableServices = catalog.problems().stream()
                .filter(problem -> problem.location().equals(bundle.getLocation()))
                .map(Catalog.Problem::message)
                .toList();
        List<String> problems = new ArrayList<>();
        long explained = 0;
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO state : components.getComponentConfigurationDTOs(component)) {
                if (state.failure != null) {
                    explained += Arrays.stream(component.serviceInterfaces)
                            .filter(type -> isProviderKind(bundle, type))
                            .count();
                    problems.add(component.name + " could not be created: " + rootCause(state.failure));
                }
                for (UnsatisfiedReferenceDTO reference : state.unsatisfiedReferences) {
                    problems.add(component.name + " waits for a service that nothing provides: "
                            + serviceType(component, reference.name));
                }
            }
        }
        // The catalog has one problem, without its cause, for each service of a failed component. More are news.
        if (unusableServices.size() > explained) {
            problems.addAll(0, unusableServices);
        }
        if (problems.isEmpty() && offersNothing(bundle)) {
            problems.add("it offers nothing: no class of it is a working @Component, and it exports no package");
        }
        return problems;
    }

    private static boolean isProviderKind(Bundle bundle, String serviceType) {
        try {
            return bundle.loadClass(serviceType).isAnnotationPresent(ProviderKind.class);
        } catch (ClassNotFoundException | LinkageError unknownToTheCatalogToo) {
            return false;
        }
    }

    private boolean offersNothing(Bundle bundle) {
        return components.getComponentDescriptionDTOs(bundle).isEmpty()
                && List.of(Constants.EXPORT_PACKAGE, Constants.BUNDLE_ACTIVATOR, Constants.FRAGMENT_HOST).stream()
                        .allMatch(header -> bundle.getHeaders().get(header) == null);
    }

    private static String serviceType(ComponentDescriptionDTO component, String referenceName) {
        for (ReferenceDTO reference : component.references) {
            if (reference.name.equals(referenceName)) {
                return reference.interfaceName + (reference.target == null ? "" : " " + reference.target);
            }
        }
        return referenceName;
    }

    /** Declarative Services gives a failure only as a printed stack trace, of which one line is worth showing. */
    private static String rootCause(String stackTrace) {
        String marker = "Caused by: ";
        int cause = stackTrace.lastIndexOf(marker);
        return stackTrace
                .substring(cause < 0 ? 0 : cause + marker.length())
                .lines()
                .findFirst()
                .orElse("");
    }

    private static Path file(String location) {
        if (location.startsWith(REFERENCE)) {
            return Path.of(location.substring(REFERENCE.length()).replace("%25", "%"));
        }
        return location.startsWith("file:") ? Path.of(URI.create(location)) : Path.of(location);
    }
}
