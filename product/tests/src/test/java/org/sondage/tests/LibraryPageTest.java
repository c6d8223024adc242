package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the programs of docs/library.md with the commands given there, and expects the output shown there. */
class LibraryPageTest {
    @TempDir
    Path folder;

    private static String block(String section, String language) throws IOException {
        String page = Files.readString(Product.checkout().resolve("docs/library.md"));
        Matcher block = Pattern.compile("(?s)## " + section + ".*?```" + language + "\n(.*?)```")
                .matcher(page);
        assertThat(block.find()).as("a block of %s under %s", language, section).isTrue();
        return block.group(1);
    }

    private Run shell(String commands) {
        return Product.in(folder)
                .launcher(Path.of("sh"))
                .environment("SONDAGE_HOME", Product.home().toString())
                .environment(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin") + File.pathSeparator + System.getenv("PATH"))
                .run("-c", commands);
    }

    private void runs(String section, String language, String file) throws IOException {
        Files.writeString(folder.resolve(file), block(section, language));
        assertThat(shell(block(section, "sh")).succeeded().out()).isEqualTo(block(section, "text"));
    }

    @Test
    void java() throws IOException {
        runs("From Java", "java", "Invert.java");
    }

    @Test
    void python() throws IOException {
        assumeTrue(shell("command -v python3").status() == 0, "Python is not installed");
        runs("From Python", "python", "invert.py");
    }
}
