package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sondage.api.Finding;
import org.sondage.api.InputException;

/** Looks over the archive that an .xlsx file is, before any of it is parsed. */
final class Archives {
    private static final long UNPACKED_BYTES = 2048L << 20;

    /** Text that cells share is held in memory, unlike the rows. */
    private static final long SHARED_TEXT_BYTES = 256L << 20;

    private Archives() {}

    /** Refuses an archive that is no workbook, or that unpacks to more than the limit or than it declares. */
    static void check(Path file, String name) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            if (archive.getEntry("[Content_Types].xml") == null || archive.getEntry("xl/workbook.bin") != null) {
                throw new InputException(name + " is "
                        + (archive.getEntry("mimetype") != null
                                ? "an OpenDocument file; save it as .xlsx or CSV"
                                : "an archive, but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV"));
            }
            List<? extends ZipEntry> parts = Collections.list(archive.entries());
            long total = 0;
            for (ZipEntry part : parts) {
                total += Math.min(part.getSize(), UNPACKED_BYTES + 1);
                boolean sharedText = part.getName().toLowerCase(Locale.ROOT).contains("sharedstrings");
                if (total > UNPACKED_BYTES || (sharedText && part.getSize() > SHARED_TEXT_BYTES)) {
                    throw InputException.of(Finding.error(
                                    "too-large",
                                    name + " unpacks to more than the limit of " + (UNPACKED_BYTES >> 20) + " MiB, or "
                                            + (SHARED_TEXT_BYTES >> 20) + " MiB of text; split it")
                            .withValue("limit", (double) UNPACKED_BYTES));
                }
            }
            for (ZipEntry part : parts) {
                try (InputStream content = archive.getInputStream(part)) {
                    content.skipNBytes(part.getSize());
                    if (content.read() >= 0) {
                        throw new ZipException(part.getName() + " is larger than it says");
                    }
                }
            }
        }
    }
}
