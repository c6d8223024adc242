package org.sondage.cli.internal.invert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Selection;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class JournalTest {
    private static final String FIRST = "{\"sounding\":\"ВЭЗ 2\"}";
    private static final String SECOND = "{\"sounding\":\"a\"}";

    @TempDir
    Path folder;

    private static List<Job> jobs(String method) {
        return Stream.of("a", "b", "ВЭЗ 2")
                .map(name -> new Job(
                        Sounding.of(name, "schlumberger", List.of(Reading.of(Geometry.symmetric(2, 1), 10))),
                        Recipe.of(Selection.of(method))))
                .toList();
    }

    private byte[] writeTwo() throws IOException {
        try (Journal journal = new Journal(folder.resolve(Journal.NAME), jobs("layered"))) {
            journal.append(2, FIRST);
            journal.append(0, SECOND);
        }
        return Files.readAllBytes(folder.resolve(Journal.NAME));
    }

    @Test
    void whereverAKillCutsItNothingIsLostOrDoubled() throws IOException {
        byte[] whole = writeTwo();
        for (int length = 0; length <= whole.length; length++) {
            Files.write(folder.resolve(Journal.NAME), Arrays.copyOf(whole, length));
            try (Journal journal = new Journal(folder.resolve(Journal.NAME), jobs("layered"))) {
                journal.resume();
                assertThat(journal.has(0)).isEqualTo(length == whole.length);
                if (!journal.has(2)) {
                    journal.append(2, FIRST);
                }
                if (!journal.has(0)) {
                    journal.append(0, SECOND);
                }
                assertThat(journal.result(2)).isEqualTo(FIRST);
            }
            assertThat(folder.resolve(Journal.NAME)).hasBinaryContent(whole);
        }
    }

    @Test
    void anotherRecipeIsRefusedAndTheJournalLeftAlone() throws IOException {
        byte[] whole = writeTwo();
        try (Journal journal = new Journal(folder.resolve(Journal.NAME), jobs("smooth"))) {
            assertThatThrownBy(journal::resume).hasMessageContaining("--resume needs the data and the options");
        }
        assertThat(folder.resolve(Journal.NAME)).hasBinaryContent(whole);
    }
}
