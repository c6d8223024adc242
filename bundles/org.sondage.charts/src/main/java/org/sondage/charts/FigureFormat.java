package org.sondage.charts;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;

/** Writes figures in one file format. Its id is the extension of such files. */
@ConsumerType
@ProviderKind("figure-format")
public interface FigureFormat extends Provider {
    /** Writes the figure at its preferred size in the light theme, and leaves the stream open. */
    void write(Figure figure, OutputStream out) throws IOException;
}
