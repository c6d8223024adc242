package org.sondage.api;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Holds the versions of the API's packages to bnd's rules, against the last release. That jar is kept here, since a
 * fresh clone has no repository from which to fetch it.
 */
class BaselineTest {
    private static final File RELEASED = new File("baseline/org.sondage.api.jar");
    private static final File BUILT = new File("target/classes");

    private static List<String> violations(Jar newer, Jar older) throws Exception {
        try (Processor reporter = new Processor()) {
            return new Baseline(reporter, new DiffPluginImpl())
                    .baseline(newer, older, null).stream()
                            .filter(info -> info.mismatch)
                            .map(info -> info.packageName + " has a " + info.packageDiff.getDelta()
                                    + " change and needs the version " + info.suggestedVersion)
                            .toList();
        }
    }

    @Test
    void everyChangeSinceTheLastReleaseShowsInAVersion() throws Exception {
        try (Jar built = new Jar(BUILT);
                Jar released = new Jar(RELEASED)) {
            assertThat(violations(built, released)).isEmpty();
        }
    }

    @Test
    void aRemovedOrAddedClassIsNoticed() throws Exception {
        try (Jar whole = new Jar(BUILT);
                Jar reduced = new Jar(BUILT)) {
            reduced.remove("org/sondage/api/Numbers.class");

            assertThat(violations(reduced, whole)).singleElement().asString().startsWith("org.sondage.api has a MAJOR");
            assertThat(violations(whole, reduced)).singleElement().asString().startsWith("org.sondage.api has a MINOR");
        }
    }
}
