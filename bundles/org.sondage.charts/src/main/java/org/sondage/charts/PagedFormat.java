package org.sondage.charts;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A figure format whose files can hold many pages. It is registered as a {@link FigureFormat}. */
@ConsumerType
public interface PagedFormat extends FigureFormat {
    /** A document that is being written, by one thread. Closing it completes the file and leaves the stream open. */
    @ConsumerType
    interface Pages extends Closeable {
        /**
         * Ends the current page and begins one of this size in pixels. The graphics' font is the one that suits the
         * format best; text in any other is written too.
         */
        Graphics2D next(Dimension size) throws IOException;

        /** Lists the current page under a name in the document's outline. */
        void bookmark(String name);
    }

    /** Begins a document with a title. */
    Pages open(String title, OutputStream out) throws IOException;
}
