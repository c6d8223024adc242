package org.sondage.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sondage.api.InputException;
import org.sondage.api.engine.Catalog;

/** A Maven project for a plugin. It carries copies of the API and the test kit, and so stands alone. */
record NewProject(String id, Template template) {
    NewProject {
        if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException("the name '" + id
                    + "' becomes an id, so it must be lower-case words joined by hyphens, such as my-method");
        }
    }

    /** Writes the project to a new folder in the parent, from the installation in home. */
    Answer write(Path parent, Path home, Catalog catalog) throws IOException {
        catalog.find(template.service(), id).ifPresent(taken -> {
            throw new InputException("the " + taken.kind() + " id '" + id + "' is already taken by " + taken.bundle());
        });
        Path folder = parent.resolve(id);
        File[] content = folder.toFile().listFiles();
        if (Files.exists(folder) && (content == null || content.length > 0)) {
            throw new InputException(folder + " already exists; choose another name, or move it away");
        }
        Path source = folder.resolve("src/main/java/lab/" + className() + ".java");
        fill(template.service().getSimpleName() + ".java", source);
        fill("Test.java", folder.resolve("src/test/java/lab/" + className() + "Test.java"));
        fill("pom.xml", folder.resolve("pom.xml"));
        fill("bnd.bnd", folder.resolve("bnd.bnd"));
        fill("README.md", folder.resolve("README.md"));
        Path lib = Files.createDirectories(folder.resolve("lib"));
        for (String jar : List.of("org.sondage.api.jar", "org.sondage.testkit.jar")) {
            // Not Files.copy, which would keep the permissions of a read-only installation.
            Files.write(lib.resolve(jar), Files.readAllBytes(home.resolve("bundles/" + jar)));
        }
        return new Answer.Changed(
                "created",
                List.of(folder.toAbsolutePath()),
                List.of(
                        "Created " + folder + ". The code to edit is " + source + ". Next:",
                        "  mvn -f " + folder + " package",
                        "  sondage plugins install " + folder.resolve("target/" + id + ".jar"),
                        "  sondage " + template.trial(id)));
    }

    private String className() {
        return Arrays.stream(id.split("-"))
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                        .collect(Collectors.joining())
                + template.classSuffix();
    }

    private void fill(String name, Path file) throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("/templates/" + name + ".txt"))) {
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(
                    file,
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("{{id}}", id)
                            .replace("{{class}}", className())
                            .replace("{{service}}", template.service().getSimpleName())
                            .replace("{{trial}}", template.trial(id)));
        }
    }
}
