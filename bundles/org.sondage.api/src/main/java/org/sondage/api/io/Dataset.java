package org.sondage.api.io;

import java.util.List;
import java.util.Map;
import org.sondage.api.Finding;
import org.sondage.api.earth.Earth;
import org.sondage.api.survey.Sounding;

/** The soundings of a file, and what was assumed or left out in reading it. Immutable. */
public final class Dataset {
    private final List<Sounding> soundings;
    private final List<Finding> findings;

    private final Map<String, Earth> models;

    private Dataset(List<Sounding> soundings, List<Finding> findings, Map<String, Earth> models) {
        this.models = Map.copyOf(models);
        this.soundings = List.copyOf(soundings);
        this.findings = List.copyOf(findings);
    }

    /** Returns soundings with the warnings that concern the whole file. */
    public static Dataset of(List<Sounding> soundings, List<String> warnings) {
        return new Dataset(soundings, Finding.warnings(warnings), Map.of());
    }

    /** Returns soundings with the findings that concern the whole file. */
    public static Dataset ofFindings(List<Sounding> soundings, List<Finding> findings) {
        return new Dataset(soundings, findings, Map.of());
    }

    /** Returns the soundings in the order of the file. */
    public List<Sounding> soundings() {
        return soundings;
    }

    /** Returns the warnings on the whole file; each sounding carries its own. */
    public List<String> warnings() {
        return Finding.messages(findings, Finding.Severity.WARNING);
    }

    /** Returns the warnings on the whole file, with their codes. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the models that other programs stored with the file's only sounding, by the name of the program. */
    public Map<String, Earth> models() {
        return models;
    }

    /** Returns a copy with the models that other programs stored, by the name of the program. */
    public Dataset withModels(Map<String, Earth> stored) {
        return new Dataset(soundings, findings, stored);
    }
}
