package org.sondage.launcher.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Reads what a bundle requires, and says in plain words what of it is not there. */
final class Requirements {
    private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;
    private static final Pattern PACKAGE_NAME = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("\\(version>?=([^)]+)\\)");

    private Requirements() {}

    static List<String> importedPackages(Bundle bundle) {
        List<String> names = new ArrayList<>();
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(PACKAGE)) {
            find(PACKAGE_NAME, requirement).ifPresent(names::add);
        }
        return names;
    }

    /** Returns the first reason why a bundle does not resolve, if that lies with the bundle itself. */
    static Optional<String> unmet(Bundle bundle, Container container) {
        List<String> missing = new ArrayList<>();
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (!isMandatory(requirement)
                    || !container.wiring().findProviders(requirement).isEmpty()) {
                continue;
            }
            Optional<String> least = find(LEAST_VERSION, requirement);
            if (requirement.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
                return least.map(JarInspection::newerJava);
            }
            Optional<String> name = find(PACKAGE_NAME, requirement);
            if (name.isEmpty()) {
                return Optional.of("it needs " + filter(requirement) + ", which nothing installed provides");
            }
            Optional<Version> installed = exportedVersion(name.get(), container);
            if (installed.isPresent()) {
                return Optional.of(otherVersion(name.get(), Version.parseVersion(least.orElse("0")), installed.get()));
            }
            missing.add(name.get());
        }
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("a package is missing: nothing installed provides " + String.join(", ", missing)
                        + "; build the library into the plugin, or drop in its bundle too");
    }

    private static String otherVersion(String name, Version wanted, Version installed) {
        String age = wanted.compareTo(installed) > 0 ? "a newer " : "an older ";
        return "it was built for " + age + (name.startsWith("org.sondage.api") ? "API" : "library") + ": it needs "
                + name + " " + wanted + ", and this installation has " + installed;
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        return requirement
                        .getDirectives()
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY)
                && requirement
                        .getDirectives()
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE);
    }

    private static Optional<Version> exportedVersion(String name, Container container) {
        for (Bundle bundle : container.context().getBundles()) {
            for (BundleCapability export : bundle.adapt(BundleRevision.class).getDeclaredCapabilities(PACKAGE)) {
                if (name.equals(export.getAttributes().get(PACKAGE))) {
                    return Optional.ofNullable((Version) export.getAttributes().get(Constants.VERSION_ATTRIBUTE));
                }
            }
        }
        return Optional.empty();
    }

    private static String filter(BundleRequirement requirement) {
        return requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, requirement.getNamespace());
    }

    private static Optional<String> find(Pattern pattern, BundleRequirement requirement) {
        Matcher matcher = pattern.matcher(filter(requirement));
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
