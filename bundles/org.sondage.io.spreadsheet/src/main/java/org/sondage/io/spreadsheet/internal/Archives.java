package org.sondage.io.spreadsheet.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;

/** Looks over the archive that an .xlsx or .ods file is, before any of it is parsed. */
final class Archives {
    private static final long FILE_BYTES = 512L << 20;
    private static final long UNPACKED_BYTES = 2048L << 20;

    /** Text that cells share is held in memory, unlike the rows. */
    private static final long SHARED_TEXT_BYTES = 256L << 20;

    private Archives() {}

    /** Opens a workbook from a copy, which it deletes when it is closed. */
    interface Opener {
        Book open(Path copy) throws IOException;
    }

    /** Opens a checked temporary copy, as an archive needs random access. */
    static Book open(DataSource source, String mainPart, Opener opener) throws IOException {
        if (source.size() > FILE_BYTES) {
            throw InputException.of(Finding.error(
                            "too-large",
                            source.name() + " is larger than the limit of " + (FILE_BYTES >> 20) + " MiB; split it")
                    .withValue("limit", (double) FILE_BYTES));
        }
        Path copy = Files.createTempFile("sondage", ".zip");
        try {
            try (InputStream in = source.open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            check(copy, source.name(), mainPart);
            return opener.open(copy);
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(copy);
            throw failure instanceof InputException refusal ? refusal : damaged(source.name(), failure);
        }
    }

    static InputException damaged(String file, Exception cause) {
        return InputException.of(
                Finding.error(
                        "damaged-file",
                        file + " is damaged, cut short or not a workbook; open it in a spreadsheet and save it again"),
                cause);
    }

    /** Refuses an archive that is no workbook, or that unpacks to more than the limit or than it declares. */
    private static void check(Path file, String name, String mainPart) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            if (archive.getEntry(mainPart) == null || archive.getEntry("xl/workbook.bin") != null) {
                throw new InputException(
                        name
                                + " is an archive, but not an .xlsx workbook or an .ods one; unpack it, or save it as .xlsx or CSV");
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
