package org.sondage.api.io;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.sondage.api.Provider;
import org.sondage.api.ProviderKind;

/** Writes tables of results in one file format. Its id is the extension of such files. */
@ConsumerType
@ProviderKind("table-writer")
public interface TableWriter extends Provider {
    /** Writes the table and leaves the stream open. */
    void write(Table table, OutputStream out) throws IOException;
}
