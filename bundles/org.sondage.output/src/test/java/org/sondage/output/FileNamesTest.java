package org.sondage.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    @Test
    void namesThatWouldMeetOnSomeFileSystemAreKeptApart() {
        FileNames names = new FileNames("models");
        assertThat(Stream.of("SUV 1.2", "suv/1.2", "SUV-1.2-2", "../../etc", "..", "CON", "Models", "a_model")
                        .map(names::claim))
                .containsExactly(
                        "SUV-1.2",
                        "suv-1.2-2",
                        "SUV-1.2-2-2",
                        "etc",
                        "sounding",
                        "sounding-CON",
                        "Models-2",
                        "a-model");
    }

    @Property(seed = "4", tries = 300)
    void anyNamesGiveDistinctStemsInsideTheFolder(@ForAll @Size(max = 12) List<String> wanted) {
        FileNames names = new FileNames();
        List<String> stems = Stream.concat(wanted.stream(), wanted.stream())
                .map(names::claim)
                .toList();
        assertThat(stems).map(stem -> stem.toLowerCase(Locale.ROOT)).doesNotHaveDuplicates();
        Path folder = Path.of("out");
        for (String stem : stems) {
            assertThat(folder.resolve(stem).normalize()).hasParentRaw(folder);
            assertThat(stem)
                    .doesNotContain("_", "\\", ":")
                    .doesNotStartWith(".")
                    .doesNotStartWith("-");
            assertThat(stem.getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(180);
        }
    }
}
