package org.sondage.io.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Remedy;
import org.sondage.api.io.DataSource;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/** Finds the character set of a text file. */
final class Decoding {
    private static final int SAMPLE = 8192;
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "windows-1251", "IBM866", "KOI8-R", "IBM850", "x-MacRoman");

    private Decoding() {}

    /** Returns the character set that the user names, or else the one that the bytes show. */
    static Charset of(DataSource source, @Nullable String named, Notes notes) throws IOException {
        byte[] head = source.head(SAMPLE);
        if (named != null) {
            try {
                return Charset.forName(named);
            } catch (IllegalArgumentException unknown) {
                throw InputException.of(
                        Finding.error(
                                        "bad-encoding",
                                        "the encoding " + Notes.quote(named)
                                                + " is not known; try utf-8, utf-16 or windows-1252")
                                .withRemedy(Remedy.of("to name another", "encoding")),
                        unknown);
            }
        }
        Charset wide = wide(head);
        if (wide != null) {
            return wide;
        }
        if (isBinary(head)) {
            throw InputException.of(Finding.error(
                    "not-text",
                    source.name() + " is " + kindOfBinary(head)
                            + ", not a table; export the readings as text, CSV or .xlsx"));
        }
        if (isUtf8(source)) {
            return StandardCharsets.UTF_8;
        }
        Charset guessed = codePage(head);
        notes.add(
                "encoding-assumed",
                "the file is not UTF-8, and is read as " + guessed.name(),
                Remedy.of("if names look wrong", "encoding"));
        return guessed;
    }

    static boolean isText(DataSource source) throws IOException {
        byte[] head = source.head(SAMPLE);
        return wide(head) != null || !isBinary(head);
    }

    /** Returns the start of a file as text, good enough to recognise its format by. */
    static String glance(DataSource source) throws IOException {
        byte[] head = source.head(SAMPLE);
        Charset wide = wide(head);
        return new String(head, wide != null ? wide : StandardCharsets.UTF_8).replace("\ufeff", "");
    }

    /** Opens a file after its byte-order mark. */
    static BufferedReader open(DataSource source, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
        reader.mark(1);
        if (reader.read() != '\ufeff') {
            reader.reset();
        }
        return reader;
    }

    /** Recognises UTF-16 and UTF-32 by their mark, or by where the zero bytes of digits fall. */
    private static @Nullable Charset wide(byte[] head) {
        int[] zeros = new int[4];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 4] += head[i] == 0 ? 1 : 0;
        }
        int most = head.length / 8;
        int few = head.length / 80;
        if (head.length >= 8 && zeros[1] > most && zeros[2] > most && Math.min(zeros[0], zeros[3]) <= few) {
            return Charset.forName(zeros[0] <= few ? "UTF-32LE" : "UTF-32BE");
        }
        if (starts(head, 0xff, 0xfe) || (Math.min(zeros[1], zeros[3]) > most && zeros[0] + zeros[2] <= few)) {
            return StandardCharsets.UTF_16LE;
        }
        if (starts(head, 0xfe, 0xff) || (Math.min(zeros[0], zeros[2]) > most && zeros[1] + zeros[3] <= few)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean isBinary(byte[] head) {
        int controls = 0;
        int end = head.length;
        // Data loggers pad their files with zeros.
        while (end > 0 && head[end - 1] == 0) {
            end--;
        }
        for (int i = 0; i < end; i++) {
            controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
        }
        return controls > 2 + end / 200 || starts(head, 0x1f, 0x8b) || starts(head, '%', 'P', 'D', 'F');
    }

    private static String kindOfBinary(byte[] head) {
        if (starts(head, 'P', 'K') || starts(head, 0x1f, 0x8b)) {
            return "a compressed archive";
        }
        return starts(head, '%', 'P', 'D', 'F') ? "a PDF document" : "a binary file";
    }

    private static boolean starts(byte[] head, int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i >= head.length || head[i] != (byte) bytes[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUtf8(DataSource source) throws IOException {
        try (Reader reader = new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    /** Returns the code page in which most words are in the vocabulary; whole words beyond ASCII suggest Cyrillic. */
    private static Charset codePage(byte[] head) {
        int runs = 0;
        int singles = 0;
        for (int i = 0; i < head.length; i++) {
            if (head[i] < 0) {
                boolean inRun = i > 1 && head[i - 1] < 0 && head[i - 2] < 0;
                runs += inRun ? 1 : 0;
                singles += i == 0 || head[i - 1] >= 0 ? 1 : 0;
            }
        }
        Charset best = Charset.forName(CODE_PAGES.get(2 * runs >= singles && runs > 0 ? 1 : 0));
        int mostKnown = knownWords(new String(head, best));
        for (String name : CODE_PAGES) {
            int known = Charset.isSupported(name) ? knownWords(new String(head, Charset.forName(name))) : 0;
            if (known > mostKnown) {
                best = Charset.forName(name);
                mostKnown = known;
            }
        }
        return best;
    }

    private static int knownWords(String text) {
        int letters = 0;
        for (Word word : Word.split(text)) {
            boolean plain = StandardCharsets.US_ASCII.newEncoder().canEncode(text.substring(word.start(), word.end()));
            if (!plain
                    && word.spelling().length() > 1
                    && (Vocabulary.role(word.spelling()) != Role.UNKNOWN || Vocabulary.unit(word.spelling()) != null)) {
                letters += word.spelling().length();
            }
        }
        return letters;
    }
}
