package org.sondage.io.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.io.internal.table.Limits;
import org.sondage.io.internal.table.Notes;

/** A text file whose character set is known, read line by line. */
public final class TextFile {
    public static final Setting<String> ENCODING = Setting.text(
                    "encoding", "the character set of a text file, such as windows-1251")
            .withPlaceholder("NAME");

    /** Takes a line and its number, and returns whether more are wanted. */
    @FunctionalInterface
    public interface LineReceiver {
        boolean line(int number, String text);
    }

    private final DataSource source;
    private final Charset charset;

    public TextFile(DataSource source, Settings settings, Notes notes) throws IOException {
        Limits.checkSize(source);
        this.source = source;
        this.charset = Decoding.of(source, settings.find(ENCODING).orElse(null), notes);
    }

    /** Returns the first few thousand characters of a file, by which to recognise its format. */
    public static String glance(DataSource source) throws IOException {
        return Decoding.glance(source);
    }

    /** Returns whether a file begins as text does, in any character set. */
    public static boolean isText(DataSource source) throws IOException {
        return Decoding.isText(source);
    }

    public String name() {
        return source.name();
    }

    BufferedReader open() throws IOException {
        return Decoding.open(source, charset);
    }

    /** Hands over each line, whichever of LF, CR LF and CR ends it. */
    public void read(LineReceiver receiver) throws IOException {
        try (Reader reader = open()) {
            char[] buffer = new char[8192];
            StringBuilder line = new StringBuilder();
            int number = 1;
            boolean afterReturn = false;
            for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char letter = buffer[i];
                    if (letter != '\n' && letter != '\r') {
                        line.append(letter);
                    } else if (letter == '\r' || !afterReturn) {
                        Limits.check(number, Limits.ROWS, "lines", source.name());
                        if (!receiver.line(number++, line.toString())) {
                            return;
                        }
                        line.setLength(0);
                    }
                    afterReturn = letter == '\r';
                }
                if (line.length() > Limits.LINE_CHARACTERS) {
                    throw InputException.of(Finding.error(
                                    "too-large",
                                    "line " + number + " of " + source.name() + " is longer than the limit of "
                                            + Limits.LINE_CHARACTERS + " characters")
                            .withValue("line", number)
                            .withValue("limit", Limits.LINE_CHARACTERS));
                }
            }
            receiver.line(number, line.toString());
        }
    }

    /** Returns the first lines that are not blank, cut to a length at which they are quick to judge. */
    List<String> firstLines(int count) throws IOException {
        List<String> lines = new ArrayList<>();
        read((number, text) -> {
            if (!text.isBlank()) {
                lines.add(text.substring(0, Math.min(text.length(), 20_000)));
            }
            return lines.size() < count;
        });
        return lines;
    }
}
