package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the sources to docs/findings.md. */
class FindingCodesTest {
    /** A call that takes a code and then a message. */
    private static final Pattern CODED = Pattern.compile(
            "(?:Finding\\.(?:note|warning|error)|ProviderException\\.of|notes\\.add|block\\.fault|(?<![.\\w])(?:warning|blame))\\((?:provider,)?\\s*\"([a-z]+(?:-[a-z]+)*)\"\\s*,");

    private static final Pattern LISTED =
            Pattern.compile("`([a-z]+(?:-[a-z]+)*)`(?=[^|\\n]*\\|[^|\\n]*\\|[^|\\n]*\\|$)", Pattern.MULTILINE);

    /** Returns the main sources of the bundles whose names match. */
    private static List<String> sources(String bundles) throws IOException {
        List<String> sources = new ArrayList<>();
        Path root = Product.checkout().resolve("bundles");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                if (root.relativize(file)
                        .toString()
                        .replace('\\', '/')
                        .matches("org\\.sondage\\.(" + bundles + ")/src/main/java/.*\\.java")) {
                    sources.add(Files.readString(file));
                }
            }
        }
        return sources;
    }

    private static List<String> listed() throws IOException {
        return LISTED.matcher(Files.readString(Product.checkout().resolve("docs/findings.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyCodeInTheSourcesIsListed() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (String source : sources("[^/]+")) {
            CODED.matcher(source).results().forEach(match -> codes.add(match.group(1)));
        }
        assertThat(codes).hasSizeGreaterThan(100);
        codes.removeAll(listed());
        assertThat(codes).as("codes that docs/findings.md lacks").isEmpty();
    }

    @Test
    void everyListedCodeIsInTheSources() throws IOException {
        String all = String.join("\n", sources("[^/]+"));
        assertThat(listed())
                .doesNotHaveDuplicates()
                .filteredOn(code -> !all.contains('"' + code + '"'))
                .isEmpty();
    }

    @Test
    void noProviderNamesAFlagOrGivesAFindingWithoutACode() throws IOException {
        Pattern fault = Pattern.compile("\"[^\"\\n]*(?<![\\w-])--[a-z]{2}.*|\\.with(Warning|Note)\\(.*");
        assertThat(sources("arrays|checks|io|io\\.spreadsheet|forward\\.\\w+|inversion\\.\\w+"))
                .flatMap(source -> fault.matcher(source)
                        .results()
                        .map(match -> match.group())
                        .toList())
                .isEmpty();
    }
}
