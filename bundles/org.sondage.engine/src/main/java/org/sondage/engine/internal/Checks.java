package org.sondage.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.InputException;
import org.sondage.api.engine.Catalog;
import org.sondage.api.engine.ProviderException;
import org.sondage.api.io.DataCheck;
import org.sondage.api.survey.Sounding;

/** Runs every installed data check. One that breaks becomes a finding itself. */
record Checks(Catalog catalog) {
    List<DataCheck.Finding> check(Sounding sounding) {
        List<DataCheck.Finding> findings = new ArrayList<>();
        sounding.warnings().forEach(warning -> findings.add(new DataCheck.Finding(warning, List.of())));
        for (Catalog.Entry<DataCheck> check : catalog.all(DataCheck.class)) {
            try {
                findings.addAll(
                        Guard.call(check, () -> List.copyOf(check.provider().check(sounding))));
            } catch (InputException | ProviderException broken) {
                findings.add(new DataCheck.Finding(String.valueOf(broken.getMessage()), List.of()));
            }
        }
        return findings;
    }
}
