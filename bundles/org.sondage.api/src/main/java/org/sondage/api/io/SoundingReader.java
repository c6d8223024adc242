package org.sondage.api.io;

import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.Settings;

/** Reads one file format. Each of its settings is a flag wherever data is read. */
@ConsumerType
@ProviderKind("reader")
public interface SoundingReader extends Provider {
    /** How well a file matches a format, from worst to best. */
    enum Match {
        /** The file is not of this format. */
        NO,
        /** The reader will try, if no other knows better. */
        POSSIBLE,
        /** The name or the layout points to this format. */
        LIKELY,
        /** The file bears the format's signature. */
        CERTAIN
    }

    /** Looks at the name and the start of a file. It is asked of every file, so keep it quick. */
    Match recognise(DataSource source) throws IOException;

    /**
     * Reads the soundings, in the order of the file and with nothing merged or shifted.
     *
     * @throws org.sondage.api.InputException if the file is faulty or ambiguous; it names the option that settles it
     */
    Dataset read(ReadRequest request) throws IOException;

    /** Returns at most so many of the first rows, or nothing if the format has no columns for a user to name. */
    default Optional<Preview> preview(DataSource source, Settings settings, int rows) throws IOException {
        return Optional.empty();
    }
}
