package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a few lines of Java to a plugin, with whatever manifest a test needs. */
public final class PluginJar {
    private static final String IMPORTS = "org.sondage.api,org.sondage.api.earth,org.sondage.api.inversion";

    private final Manifest manifest = new Manifest();
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private final List<String> compileOnly = new ArrayList<>();
    private int javaRelease = 17;

    private PluginJar(String name) {
        header("Manifest-Version", "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", name);
        header("Bundle-Version", "1.0.0");
    }

    /** Returns a bundle that holds nothing yet. */
    public static PluginJar named(String name) {
        return new PluginJar(name);
    }

    /** Returns the bundle {@code lab.ID} with an inversion that answers uniform ground of this many ohm·m. */
    public static PluginJar uniform(String id, String resistivity) {
        return inversion(id, "return Solution.of(Earth.of(Layer.halfSpace(" + resistivity + ")));", "");
    }

    /** Returns the bundle {@code lab.ID} with the class {@code lab.Method}, from the body of its invert method. */
    public static PluginJar inversion(String id, String body, String members) {
        PluginJar jar = named("lab." + id)
                .header("Import-Package", IMPORTS)
                .header("Service-Component", "method.xml")
                .source("lab.Method", """
                        import org.sondage.api.earth.*;
                        import org.sondage.api.inversion.*;
                        public class Method implements Inversion {
                            public String id() { return "%s"; }
                            public String summary() { return "A method for a test"; }
                            public Solution invert(InversionRequest request) { %s }
                            %s
                        }""".formatted(id, body, members));
        return jar.component("");
    }

    /** Describes {@code lab.Method} to Declarative Services, with further elements. */
    public PluginJar component(String elements) {
        return component("org.sondage.api.inversion.Inversion", elements);
    }

    private PluginJar component(String service, String elements) {
        entries.put("method.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="lab.Method">
                  <service><provide interface="%s"/></service>
                  %s<implementation class="lab.Method"/>
                </scr:component>""".formatted(service, elements).getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Returns the bundle {@code lab.ID} with a provider of the package {@code org.sondage.api.io}, from its members. */
    public static PluginJar ofInput(String id, String kind, String members) {
        PluginJar jar = named("lab." + id)
                .importing("org.sondage.api.io,org.sondage.api.survey")
                .header("Service-Component", "method.xml")
                .source("lab.Method", """
                        import org.sondage.api.io.*;
                        import org.sondage.api.survey.*;
                        public class Method implements %s {
                            public String id() { return "%s"; }
                            public String summary() { return "A provider for a test"; }
                            %s
                        }""".formatted(kind, id, members));
        return jar.component("org.sondage.api.io." + kind, "");
    }

    /** Sets a header of the manifest. */
    public PluginJar header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    /** Imports packages beside the API's. */
    public PluginJar importing(String clauses) {
        return header("Import-Package", IMPORTS + "," + clauses);
    }

    /** Adds an activator, from the body of its start method. */
    public PluginJar activator(String body) {
        return importing("org.osgi.framework")
                .header("Bundle-Activator", "lab.Activator")
                .source("lab.Activator", """
                        import org.osgi.framework.*;
                        public class Activator implements BundleActivator {
                            public void start(BundleContext context) throws Exception { %s }
                            public void stop(BundleContext context) {}
                        }""".formatted(body));
    }

    /** Adds a class, from its source without the package line. */
    public PluginJar source(String className, String text) {
        sources.put(className, "package " + className.substring(0, className.lastIndexOf('.')) + ";\n" + text);
        return this;
    }

    /** Adds a class to compile against and leave out. */
    public PluginJar against(String className, String text) {
        compileOnly.add(className.replace('.', '/') + ".class");
        return source(className, text);
    }

    /** Marks the classes as compiled for another release of Java. */
    public PluginJar javaRelease(int release) {
        javaRelease = release;
        return this;
    }

    /** Returns a Java expression for a path. */
    public static String literal(Path path) {
        return "java.nio.file.Path.of(\"" + path.toString().replace("\\", "\\\\") + "\")";
    }

    /** Writes the jar, and returns its path. */
    public Path write(Path file) {
        try {
            Files.createDirectories(file.getParent());
            compile(Files.createTempDirectory(file.getParent(), ".build"));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    jar.putNextEntry(new JarEntry(entry.getKey()));
                    jar.write(entry.getValue());
                }
            }
            return Files.write(file, bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void compile(Path folder) throws IOException {
        if (sources.isEmpty()) {
            return;
        }
        String classPath = Product.home().resolve("bundles/org.sondage.api.jar")
                + System.getProperty("path.separator")
                + Product.home().resolve("lib/org.apache.felix.framework.jar");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", folder.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            String simpleName = source.getKey().substring(source.getKey().lastIndexOf('.') + 1);
            arguments.add(Files.writeString(folder.resolve(simpleName + ".java"), source.getValue())
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .as("status of javac")
                .isZero();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (name.endsWith(".class") && !compileOnly.contains(name)) {
                    byte[] content = Files.readAllBytes(file);
                    content[7] = (byte) (44 + javaRelease);
                    entries.put(name, content);
                }
            }
        }
    }
}
