package org.sondage.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.sondage.numerics.statistics.Quantiles;

/** The whole process of {@code invert --json} on one sounding, against a Felix that has next to nothing to do. */
public final class ColdStartStudy implements Study {
    private static final int ROUNDS = 9;
    private static final int SMALL_BUNDLES = 17;
    private static final List<String> SCR = List.of(
            "org.osgi.util.function", "org.osgi.util.promise", "org.osgi.service.component", "org.apache.felix.scr");

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(bench.scratch().resolve("cold-start"));
        Path archived = copy(bench.home(), folder.resolve("home"));
        Files.createDirectory(archived.resolve("lib/class-data"));
        List<List<String>> commands = List.of(
                felix(bench, folder, 0), felix(bench, folder, SMALL_BUNDLES), invert(archived), invert(bench.home()));
        Map<String, String> environment = Map.of(
                "JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", "", "SONDAGE_USER_DIR", folder.toString());

        // In turns, so that a drift of the machine falls on all alike. Round -1 fills the disk cache and the archive.
        double[][] seconds = new double[commands.size()][ROUNDS];
        for (int round = -1; round < ROUNDS; round++) {
            for (int c = 0; c < commands.size(); c++) {
                seconds[c][Math.max(0, round)] = bench.time(commands.get(c), environment);
            }
        }
        double empty = Quantiles.median(seconds[0]);
        double baseline = Quantiles.median(seconds[1]);
        double withArchive = Quantiles.median(seconds[2]);
        double without = Quantiles.median(seconds[3]);
        bench.report("Felix with SCR and no other bundle", empty, "s", "");
        bench.report(
                "Baseline: Felix with SCR and " + SMALL_BUNDLES + " bundles of one empty component", baseline, "s", "");
        bench.report("Cold `invert --json`, with the class-data archive", withArchive, "s", "");
        bench.report("Cold `invert --json`, without it", without, "s", "");
        bench.report("With the archive, against the baseline", withArchive / baseline, "×", "at most 1.4");
        bench.report("Without it, against the baseline", without / baseline, "×", "");
        bench.report("With the archive, against Felix with no other bundle", withArchive / empty, "×", "");
    }

    private static List<String> invert(Path home) {
        Path root = home.toAbsolutePath();
        return List.of(
                root.resolve("bin/sondage").toString(),
                "invert",
                root.resolve("examples/csir.csv").toString(),
                "--json");
    }

    private static List<String> felix(Bench bench, Path folder, int smallBundles) throws IOException {
        Path home = bench.home().toAbsolutePath();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-cp",
                home.resolve("lib/org.apache.felix.framework.jar")
                        + File.pathSeparator
                        + bench.file("product/benchmarks/target/classes").toAbsolutePath(),
                BareFelix.class.getName(),
                folder.resolve("cache-" + smallBundles).toString()));
        SCR.forEach(name -> command.add(home.resolve("bundles/" + name + ".jar").toString()));
        for (int i = 0; i < smallBundles; i++) {
            command.add(smallBundle(folder, "small" + i).toString());
        }
        return command;
    }

    private static Path smallBundle(Path folder, String name) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", name);
        headers.putValue("Service-Component", "component.xml");
        String component = "<scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.3.0' name='" + name
                + "'><implementation class='java.lang.Object'/></scr:component>";
        Path file = folder.resolve(name + ".jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("component.xml"));
            jar.write(component.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return to;
    }
}
