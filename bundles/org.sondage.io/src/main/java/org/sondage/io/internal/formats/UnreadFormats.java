package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.DataSource;
import org.sondage.io.internal.text.TextFile;

/** Formats that are known and not read. Naming them spares the user advice that cannot help. */
final class UnreadFormats {
    private static final Pattern USF_ARRAY = Pattern.compile("(?im)^/ARRAY *:(.*)$");

    private UnreadFormats() {}

    /** Refuses a file in one of these formats. */
    static void refuse(DataSource source) throws IOException {
        String start = TextFile.glance(source);
        Matcher array = USF_ARRAY.matcher(start);
        String format = "";
        if (start.contains("first station coordinate") || start.contains("electrode take-out spacing")) {
            format = "in ABEM's Lund format, which is not read; convert it to Res2DInv's format";
        } else if (array.find() && array.group(1).toUpperCase(Locale.ROOT).matches(".*(TEM|LOOP).*")) {
            format = "a transient electromagnetic (TEM) sounding in USF; only direct-current soundings are read";
        } else if (source.extension().equals("dtg")) {
            format = "in IPI2Win's .dtg format, which is not read; save it as .dat, or copy the readings into a table";
        }
        if (!format.isEmpty()) {
            throw InputException.of(Finding.error("format-not-read", source.name() + " is " + format));
        }
    }
}
