package org.sondage.engine.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;

/** Runs every installed data check. One that breaks becomes a finding itself. */
record Checks(Catalog catalog, Watchdog watchdog) {
    List<Finding> examine(Sounding sounding, Optional<Duration> limit) {
        List<Finding> findings = new ArrayList<>(sounding.findings());
        for (Catalog.Entry<DataCheck> check : catalog.all(DataCheck.class)) {
            try {
                findings.addAll(watchdog.within(
                        limit,
                        () -> Guard.call(
                                check, () -> List.copyOf(check.provider().examine(sounding)))));
            } catch (InputException | ProviderException broken) {
                findings.add(Guard.findingOf(broken));
            }
        }
        // A check stops no inversion.
        findings.replaceAll(found ->
                found.severity() == Finding.Severity.ERROR ? found.withSeverity(Finding.Severity.WARNING) : found);
        return findings;
    }
}
