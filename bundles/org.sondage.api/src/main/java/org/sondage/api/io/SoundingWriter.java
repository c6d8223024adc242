package org.sondage.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.survey.Sounding;

/** Writes soundings in one file format. */
@ConsumerType
@ProviderKind("writer")
public interface SoundingWriter extends Provider {
    /** Returns the extension of such files, without its dot. */
    String extension();

    /** Returns whether one file can hold several soundings. If not, each is written on its own. */
    boolean holdsSeveral();

    /**
     * Writes the soundings and leaves the stream open.
     *
     * @return warnings on what the format could not keep
     * @throws org.sondage.api.InputException if the format cannot hold these readings
     */
    List<String> write(List<Sounding> soundings, OutputStream out) throws IOException;
}
