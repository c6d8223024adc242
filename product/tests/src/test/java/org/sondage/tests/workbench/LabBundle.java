package org.sondage.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.sondage.tests.Product;

/** Builds a lab's bundle against the installation: an inversion, a view, a view that breaks, and a menu action. */
final class LabBundle {
    private static final String IMPORTS = "javax.swing,org.osgi.framework,org.sondage.api,org.sondage.api.earth,"
            + "org.sondage.api.inversion,org.sondage.api.survey,org.sondage.io.project,org.sondage.workbench";

    private LabBundle() {}

    /** Puts the jar in a plugins folder, and returns it. */
    static Path dropInto(Path plugins) throws IOException {
        Path classes =
                Files.createTempDirectory(Files.createDirectories(plugins).getParent(), "lab");
        Path source = classes.resolve("Lab.java");
        try (InputStream text = LabBundle.class.getResourceAsStream("Lab.java.txt")) {
            Files.copy(text, source);
        }
        String classPath = Stream.of("bundles", "lib")
                .flatMap(name ->
                        Arrays.stream(Product.home().resolve(name).toFile().listFiles()))
                .map(File::getPath)
                .filter(name ->
                        name.matches(".*(sondage\\.(api|charts|io\\.project|workbench)|felix\\.framework)[-.0-9]*jar"))
                .collect(Collectors.joining(File.pathSeparator));
        String[] arguments = {"-proc:none", "-nowarn", "-cp", classPath, "-d", classes.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();

        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.example.lab");
        headers.putValue("Bundle-Version", "1.0.0");
        headers.putValue("Bundle-Activator", "lab.Lab");
        headers.putValue("Import-Package", IMPORTS);
        Path jar = classes.resolve("lab.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            for (File file : classes.resolve("lab").toFile().listFiles()) {
                out.putNextEntry(new JarEntry("lab/" + file.getName()));
                Files.copy(file.toPath(), out);
            }
        }
        return Files.move(jar, plugins.resolve("lab.jar"));
    }
}
