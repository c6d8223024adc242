package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.engine.Engine;
import org.sondage.api.inversion.Inversion;
import org.sondage.launcher.Platform;
import org.sondage.launcher.dropin.DropIns;

/** Whatever goes wrong while the folders are followed is said, and the next plugin still arrives. */
class WatchedFoldersTest {
    @TempDir
    Path folder;

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream said = new ByteArrayOutputStream();

    @BeforeEach
    void listen() {
        System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void stopListening() {
        System.setErr(standardError);
    }

    private void drop(PluginJar jar, String name) throws IOException {
        Files.move(
                jar.write(folder.resolve("built/" + name)),
                Files.createDirectories(folder.resolve("plugins")).resolve(name),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static void awaitMethod(Platform platform, String id) {
        Engine engine = platform.service(Engine.class);
        Running.await(
                id + " appears",
                () -> engine.catalog().find(Inversion.class, id).isPresent());
    }

    /** Returns a path that throws when it is listed, as often as it is told to, and so do the paths made from it. */
    private static Path unreliable(Path real, AtomicInteger failures) {
        return (Path) Proxy.newProxyInstance(
                WatchedFoldersTest.class.getClassLoader(), new Class<?>[] {Path.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("toFile") && failures.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                        throw new IllegalStateException("the share is away");
                    }
                    Object result = method.invoke(real, arguments);
                    return result instanceof Path path ? unreliable(path, failures) : result;
                });
    }

    @Test
    void aFolderThatFailsForAWhileIsReportedOnceAndFollowedAgain() throws IOException {
        AtomicInteger failures = new AtomicInteger();
        try (Platform platform = Platform.at(Product.home())
                .feature("core")
                .userFolder(unreliable(folder, failures))
                .start()) {
            failures.set(3);
            drop(PluginJar.uniform("later", "1"), "later.jar");

            awaitMethod(platform, "later");
        }
        assertThat(said.toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("the share is away")
                .contains("warning: ");
    }

    @Test
    void aPluginWhoseLoadingThrowsFailsAloneAndWithTheCause() throws IOException {
        Path home = Distribution.unpack(folder.resolve("home"));
        Files.writeString(home.resolve("bundles/org.sondage.workbench.jar"), "overwritten");

        try (Platform platform =
                Platform.at(home).feature("core").userFolder(folder).start()) {
            for (String name : new String[] {"first", "second"}) {
                drop(PluginJar.uniform(name, "1").importing("org.sondage.workbench"), name + ".jar");
            }
            drop(PluginJar.uniform("third", "1"), "third.jar");

            awaitMethod(platform, "third");
            assertThat(platform.service(DropIns.class).plugins())
                    .filteredOn(plugin -> !plugin.name().equals("lab.third"))
                    .hasSize(2)
                    .allSatisfy(
                            plugin -> assertThat(plugin.problem().orElse("")).contains("installation", "is damaged"));
        }
    }
}
