package org.sondage.workbench.internal.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Layer;
import org.sondage.api.engine.Recipe;
import org.sondage.api.io.DataSource;
import org.sondage.io.project.Project;
import org.sondage.io.project.file.ProjectFile;

class RecoveryTest {
    private static final Project WORK =
            Project.empty(Recipe.of(Selection.of("layered"))).withSketch(Earth.of(Layer.halfSpace(42)));

    @TempDir
    Path root;

    @Test
    void aCopyIsOfferedOnlyOnceItsWindowIsGone() throws IOException {
        try (Recovery live = Recovery.begin(root)) {
            live.keep(WORK, root.resolve("line 3.sondage"));
            assertThat(Recovery.claimAbandoned(root)).isEmpty();
        }

        try (Recovery found = Recovery.claimAbandoned(root).orElseThrow()) {
            assertThat(ProjectFile.read(DataSource.of(found.copy())).sketch()).isEqualTo(WORK.sketch());
            assertThat(found.origin()).contains(root.resolve("line 3.sondage"));
            found.discard();
        }
        assertThat(root).isEmptyDirectory();
    }
}
