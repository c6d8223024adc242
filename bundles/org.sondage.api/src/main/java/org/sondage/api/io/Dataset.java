package org.sondage.api.io;

import java.util.List;
import org.sondage.api.survey.Sounding;

/** The soundings of a file, and what was assumed or left out in reading it. Immutable. */
public final class Dataset {
    private final List<Sounding> soundings;
    private final List<String> warnings;

    private Dataset(List<Sounding> soundings, List<String> warnings) {
        this.soundings = List.copyOf(soundings);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns soundings with the warnings that concern the whole file. */
    public static Dataset of(List<Sounding> soundings, List<String> warnings) {
        return new Dataset(soundings, warnings);
    }

    /** Returns the soundings in the order of the file. */
    public List<Sounding> soundings() {
        return soundings;
    }

    /** Returns the warnings on the whole file; each sounding carries its own. */
    public List<String> warnings() {
        return warnings;
    }
}
