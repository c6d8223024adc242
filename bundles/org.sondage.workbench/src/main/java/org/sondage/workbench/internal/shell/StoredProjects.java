package org.sondage.workbench.internal.shell;

import java.util.Map;
import org.sondage.api.Finding;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Inversion;
import org.sondage.io.project.Interpretation;
import org.sondage.io.project.Project;

/** Release 1.0 stored warnings and refusals as text for the command line. The engine makes them anew as findings. */
final class StoredProjects {
    private StoredProjects() {}

    /** Returns the project with the findings of such results made anew. Call it off the event thread. */
    static Project reviewed(Project project, Engine engine) {
        return project.changingAll(station -> {
            Interpretation changed = station;
            for (Map.Entry<String, Result> kept : station.results().entrySet()) {
                if (kept.getValue().findings().stream()
                        .anyMatch(each -> each.code().equals(Finding.UNCLASSIFIED))) {
                    changed = changed.withResult(kept.getKey(), reviewed(kept.getValue(), engine));
                }
            }
            return changed;
        });
    }

    private static Result reviewed(Result result, Engine engine) {
        if (result.status() != Result.Status.REFUSED) {
            return engine.review(result);
        }
        return engine.catalog()
                .find(Inversion.class, result.recipe().method().id())
                .flatMap(installed -> engine.refusal(result.sounding(), result.recipe()))
                .map(reason -> Result.refusedFor(new Job(result.sounding(), result.recipe()), reason)
                        .withOrigin(result.origin())
                        .withSeconds(result.seconds()))
                .orElse(result);
    }
}
