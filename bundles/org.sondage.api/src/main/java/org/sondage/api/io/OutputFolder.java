package org.sondage.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where a run leaves its files. They are held back until the run has ended well, so that one which is refused, fails or
 * is killed leaves earlier results whole. An input, or a file that Sondage did not write or that has been changed since,
 * is never replaced: the new file gets another name. For one thread at a time.
 */
@ProviderType
public interface OutputFolder {
    /** The bytes of a file. */
    @ConsumerType
    @FunctionalInterface
    interface Content {
        /** Writes them, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Returns the folder. */
    Path path();

    /** Writes a file of this plain name, and returns where it will be when the run has ended. */
    Path write(String name, Content content) throws IOException;

    /**
     * Returns the same folder for the files on one subject, such as a sounding. What earlier runs of the command wrote on
     * that subject, and this one does not write again, is removed.
     */
    OutputFolder about(String subject);

    /** Says that the run has nothing good to show. Its files are then delivered only if they displace no earlier ones. */
    void markFailed();
}
