package org.sondage.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the studies that are named, or all, and prints their figures as Markdown. */
public final class Benchmarks {
    private static final String PACKAGE = Benchmarks.class.getPackageName();

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        try (Bench bench = new Bench()) {
            List<String> known = studies(bench);
            List<String> wanted = arguments.length == 0 ? known : List.of(arguments);
            if (!known.containsAll(wanted)) {
                throw new IllegalArgumentException("the studies are " + String.join(", ", known));
            }
            System.out.println(
                    "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
            for (String name : wanted) {
                System.out.printf("%n### %s%n%n| Figure | Measured | Target |%n|---|---|---|%n", name);
                Class.forName(PACKAGE + "." + name)
                        .asSubclass(Study.class)
                        .getConstructor()
                        .newInstance()
                        .run(bench);
            }
        }
    }

    private static List<String> studies(Bench bench) throws IOException {
        try (Stream<Path> classes =
                Files.list(bench.file("product/benchmarks/target/classes/" + PACKAGE.replace('.', '/')))) {
            return classes.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\w+Study\\.class"))
                    .map(name -> name.replace(".class", ""))
                    .sorted()
                    .toList();
        }
    }
}
