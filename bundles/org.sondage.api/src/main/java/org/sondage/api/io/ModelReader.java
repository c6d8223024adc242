package org.sondage.api.io;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;
import org.sondage.api.earth.Earth;

/** Reads one format of layered models or of logs, wherever a start model or a known earth is asked for. */
@ConsumerType
@ProviderKind("model-reader")
public interface ModelReader extends Provider {
    /** Looks at the name and the start of a file. */
    SoundingReader.Match recognise(DataSource source) throws IOException;

    /**
     * Reads the model.
     *
     * @throws org.sondage.api.InputException if the file is faulty
     */
    Earth read(DataSource source) throws IOException;
}
