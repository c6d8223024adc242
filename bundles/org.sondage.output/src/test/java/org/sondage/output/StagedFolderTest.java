package org.sondage.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Finding;
import org.sondage.api.io.OutputFolder;

class StagedFolderTest {
    @TempDir
    Path folder;

    private final List<Finding> warnings = new ArrayList<>();

    private StagedFolder open(Path... inputs) throws IOException {
        return new StagedFolder(folder, "invert", List.of(inputs), warnings::add);
    }

    private static Path write(OutputFolder into, String name, String text) throws IOException {
        return into.write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private void deliver(String text, String... names) throws IOException {
        try (StagedFolder run = open()) {
            for (String name : names) {
                write(run.about("V1"), name, text);
            }
            run.deliver();
        }
    }

    @Test
    void nothingShowsBeforeDeliveryOrRemainsWithoutIt() throws IOException {
        try (StagedFolder run = open()) {
            assertThat(write(run, "a.csv", "new"))
                    .isEqualTo(folder.resolve("a.csv"))
                    .doesNotExist();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatTheUserChangedIsNeitherReplacedNorRemoved() throws IOException {
        deliver("first", "a.csv", "b.csv", "c.csv");
        Files.writeString(folder.resolve("a.csv"), "edited");
        Files.writeString(folder.resolve("b.csv"), "edited");

        deliver("second", "a.csv");
        deliver("third", "a.csv");

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(Ledger.NAME, "a.csv", "a_new.csv", "b.csv");
        assertThat(folder.resolve("a.csv")).hasContent("edited");
        assertThat(folder.resolve("a_new.csv")).hasContent("third");
        assertThat(warnings).map(Finding::code).containsExactly("output-renamed", "output-renamed");
    }

    @Test
    void ourOwnFileIsKeptWhileItIsAnInputUnderAnyName(@TempDir Path elsewhere) throws IOException {
        deliver("first", "a.json", "b.json");
        Path link = Files.createSymbolicLink(elsewhere.resolve("start"), folder.resolve("a.json"));

        try (StagedFolder run = open(link, folder.resolve("./b.json"))) {
            assertThat(write(run.about("V1"), "a.json", "second")).hasFileName("a_new.json");
            run.deliver();
        }

        assertThat(folder.resolve("a.json")).hasContent("first");
        assertThat(folder.resolve("b.json")).hasContent("first");
    }

    @Test
    void aLinkOrAFolderInTheWayIsLeftAlone(@TempDir Path elsewhere) throws IOException {
        Path target = Files.writeString(elsewhere.resolve("theirs"), "theirs");
        Files.createSymbolicLink(folder.resolve("a.csv"), target);
        Files.createDirectory(folder.resolve("b.csv"));

        deliver("ours", "a.csv", "b.csv");

        assertThat(folder.resolve("a.csv")).isSymbolicLink().hasContent("theirs");
        assertThat(folder.resolve("b_new.csv")).hasContent("ours");
    }

    @Test
    void aListThatNamesAFileOutsideTheFolderRemovesNothing() throws IOException {
        Path outside = Files.writeString(folder.resolve("b.csv"), "first");
        folder = Files.createDirectory(folder.resolve("out"));
        deliver("first", "b.csv");
        Path list = folder.resolve(Ledger.NAME);
        Files.writeString(list, Files.readString(list).replace("b.csv", "../b.csv"));

        deliver("second", "a.csv");

        assertThat(outside).exists();
    }

    @Test
    void aFailedRunIsDeliveredOnlyWhereItDisplacesNothing() throws IOException {
        for (String text : List.of("first", "second")) {
            try (StagedFolder run = open()) {
                write(run, "a.csv", text);
                run.markFailed();
                assertThat(run.deliver()).isEqualTo(text.equals("first"));
            }
        }
        assertThat(folder.resolve("a.csv")).hasContent("first");
    }

    @Test
    void aReplacedFileKeepsItsPermissions() throws IOException {
        deliver("first", "a.csv");
        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(folder.resolve("a.csv"), own);

        deliver("second", "a.csv");

        assertThat(Files.getPosixFilePermissions(folder.resolve("a.csv"))).isEqualTo(own);
    }

    @Test
    void withNoListOnlyWhatIsOlderThanTheEndOfTheFirstReleasesRunIsReplaced() throws IOException {
        List<String> inOrder = List.of("journal.jsonl", "a.csv", "results.json", "b.csv");
        for (String name : inOrder) {
            Files.setLastModifiedTime(
                    Files.writeString(folder.resolve(name), "old"),
                    FileTime.fromMillis(1000L * (1 + inOrder.indexOf(name))));
        }

        deliver("new", "a.csv", "b.csv");

        assertThat(folder.resolve("a.csv")).hasContent("new");
        assertThat(folder.resolve("b.csv")).hasContent("old");
    }
}
