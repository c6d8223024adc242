package org.sondage.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Version;
import org.sondage.tests.Product;

/** Compares every promised package of the installation with the last release, and shows what that catches. */
class PromisedPackagesTest {
    private static final String SAMPLE = "org.sondage.sample";
    private static final String RELEASED_SAMPLE = """
            package org.sondage.sample;
            import java.util.List;
            @interface ProviderType {}
            public final class Api {
                public static final String NAME = "fit";
                public enum Status { OK, FAILED }
                public interface Method { int invert(); default int limit() { return 0; } }
                @ProviderType public interface Engine { void run(); }
                public static class Base implements Cloneable { protected void hook() {} }
                public List<String> warnings() { return null; }
                public void save(String... names) {}
            }""";

    @TempDir
    Path folder;

    private static Surface released() throws IOException {
        return Surface.parse(Files.readString(Product.released("packages.txt")));
    }

    private Surface compile(String source, String version) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("Api.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), file.toString()))
                .as("status of javac")
                .isZero();
        return Surface.of(List.of(classes), Map.of(SAMPLE, new Version(version)));
    }

    private List<String> breachesAfter(String before, String after, String version) throws IOException {
        assertThat(RELEASED_SAMPLE).contains(before);
        return compile(RELEASED_SAMPLE.replace(before, after), version)
                .breachesOf(Surface.parse(compile(RELEASED_SAMPLE, "1.0.0").text()));
    }

    @Test
    void theInstallationKeepsAllThatWasReleased() throws IOException {
        Surface built = Surface.ofInstallation(Product.home());
        // A release puts this file in place of the one that it is compared with.
        Files.writeString(Product.checkout().resolve("product/tests/target/packages.txt"), built.text());

        assertThat(built.breachesOf(released())).isEmpty();
    }

    @Test
    void theReleaseIsRecordedWithEveryPackageThatItPromised() throws IOException {
        assertThat(released().packages())
                .containsKeys(
                        "org.sondage.api",
                        "org.sondage.api.inversion",
                        "org.sondage.charts",
                        "org.sondage.io.project",
                        "org.sondage.launcher",
                        "org.sondage.testkit",
                        "org.sondage.testkit.junit",
                        "org.sondage.workbench")
                .allSatisfy((name, promised) -> assertThat(promised.types()).isNotEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void save(String... names) {} | ''                               | has lost: void save(String...)
            int invert();                        | int invert(); int rank();        | demands of plugins: abstract int rank()
            default int limit() { return 0; }    | int limit();                     | demands of plugins: abstract int limit()
            interface Method                     | interface Method extends Runnable | demands of plugins: abstract void run()
            public interface Method              | @ProviderType public interface Method | has lost: open to plugins
            List<String> warnings                | List<Integer> warnings           | has lost: List<String> warnings()
            names) {}                            | names) throws Exception {}       | has lost: void save(String...)
            public void save                     | void save                        | has lost: void save(String...)
            OK, FAILED                           | OK                               | has lost: static final sample.Api.Status FAILED
            = "fit"                              | = "model"                        | has lost: static final String NAME = "fit"
            static class Base                    | static final class Base          | has lost: open to plugins
            static class Base                    | abstract static class Base       | has lost: new ()
            protected void hook                  | protected final void hook        | has lost: protected void hook()
            implements Cloneable                 | ''                               | has lost: is Cloneable
            public enum Status                   | enum Status                      | Api.Status ENUM is gone
            """)
    void aBreakIsCaught(String before, String after, String breach) throws IOException {
        assertThat(breachesAfter(before, after, "1.1.0")).anyMatch(found -> found.endsWith(breach));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int invert(); | int invert(); default int rank() { return 0; }
            int invert(); | default int invert() { return 0; }
            void run();   | void run(); void stop();
            OK, FAILED    | OK, REFUSED, FAILED
            """)
    void anAdditionNeedsOnlyAHigherMinorVersion(String before, String after) throws IOException {
        assertThat(breachesAfter(before, after, "1.1.0")).isEmpty();
        assertThat(breachesAfter(before, after, "1.0.1"))
                .singleElement()
                .asString()
                .contains("needs a higher minor @Version");
    }

    @Test
    void aPackageMustStayWhereReleasedPluginsLookForIt() throws IOException {
        assertThat(breachesAfter("OK", "OK", "2.0.0"))
                .singleElement()
                .asString()
                .contains("outside the range");
        assertThat(Surface.parse("").breachesOf(compile(RELEASED_SAMPLE, "1.0.0")))
                .containsExactly(SAMPLE + " is no longer offered to plugins");
    }
}
