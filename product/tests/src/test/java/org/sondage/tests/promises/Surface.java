package org.sondage.tests.promises;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** The promised packages of one version of Sondage. Its text is a line for each package, type and fact, by indent. */
record Surface(SortedMap<String, Promised> packages) {
    /** A package that is not in a bundle has the version 0.0.0. */
    record Promised(Version version, SortedMap<String, SortedSet<String>> types) {}

    private static final String LAUNCHER = "org.sondage.launcher";
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")++");
    private static final Pattern VERSION = Pattern.compile(";version=\"([^\"]+)\"");

    /** Reads the launcher's package, and each that a bundle of ours exports without {@code x-internal}. */
    static Surface ofInstallation(Path home) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String folder : List.of("bundles", "lib")) {
            try (Stream<Path> files = Files.list(home.resolve(folder))) {
                files.filter(file -> file.toString().endsWith(".jar")).forEach(jars::add);
            }
        }
        Map<String, Version> versions = new TreeMap<>(Map.of(LAUNCHER, Version.emptyVersion));
        for (Path file : jars) {
            try (JarFile jar = new JarFile(file.toFile())) {
                Matcher clauses = CLAUSE.matcher(
                        String.valueOf(jar.getManifest().getMainAttributes().getValue("Export-Package")));
                while (clauses.find()) {
                    String clause = clauses.group();
                    Matcher version = VERSION.matcher(clause);
                    if (clause.startsWith("org.sondage.") && !clause.contains("x-internal:=true") && version.find()) {
                        versions.put(clause.substring(0, clause.indexOf(';')), new Version(version.group(1)));
                    }
                }
            }
        }
        return of(jars, versions);
    }

    static Surface of(List<Path> classPath, Map<String, Version> versions) {
        Signatures signatures = new Signatures(classPath);
        SortedMap<String, Promised> packages = new TreeMap<>();
        versions.forEach((name, version) -> packages.put(name, new Promised(version, signatures.of(name))));
        return new Surface(packages);
    }

    static Surface parse(String text) {
        SortedMap<String, Promised> packages = new TreeMap<>();
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        SortedSet<String> facts = new TreeSet<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith("    ")) {
                facts.add(line.strip());
            } else if (line.startsWith("  ")) {
                facts = new TreeSet<>();
                types.put(line.strip(), facts);
            } else {
                String[] nameAndVersion = line.split(" ", 2);
                types = new TreeMap<>();
                packages.put(nameAndVersion[0], new Promised(new Version(nameAndVersion[1]), types));
            }
        }
        return new Surface(packages);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        packages.forEach((name, promised) -> {
            text.append(name + " " + promised.version() + "\n");
            promised.types().forEach((type, facts) -> {
                text.append("  " + type + "\n");
                facts.forEach(fact -> text.append("    " + fact + "\n"));
            });
        });
        return text.toString();
    }

    /** Returns each way in which this breaks what was written against a release. */
    List<String> breachesOf(Surface released) {
        List<String> breaches = new ArrayList<>();
        released.packages.forEach((name, before) -> {
            Promised now = packages.get(name);
            if (now == null) {
                breaches.add(name + " is no longer offered to plugins");
                return;
            }
            before.types().forEach((type, facts) -> {
                if (now.types().containsKey(type)) {
                    compare(facts, now.types().get(type)).forEach(breach -> breaches.add(name + "." + type + breach));
                } else {
                    breaches.add(name + "." + type + " is gone");
                }
            });
            Version old = before.version();
            if (now.version().getMajor() != old.getMajor() || now.version().compareTo(old) < 0) {
                breaches.add(name + " " + now.version() + " is outside the range that plugins of " + old + " import");
            } else if (!old.equals(Version.emptyVersion)
                    && !now.types().equals(before.types())
                    && now.version().getMinor() == old.getMinor()) {
                breaches.add(name + " has changed, and needs a higher minor @Version than " + old);
            }
        });
        return breaches;
    }

    private static List<String> compare(SortedSet<String> before, SortedSet<String> now) {
        return Stream.concat(
                        before.stream()
                                .filter(fact -> !now.contains(fact) && !now.contains(withBody(fact)))
                                .map(fact -> " has lost: " + fact),
                        now.stream()
                                .filter(fact -> fact.startsWith(Signatures.ABSTRACT)
                                        && !before.contains(fact)
                                        && before.contains(Signatures.OPEN))
                                .map(fact -> " now demands of plugins: " + fact))
                .toList();
    }

    /** An abstract method may be given a body. */
    private static String withBody(String fact) {
        return fact.replaceFirst("^" + Signatures.ABSTRACT, "");
    }
}
