package org.sondage.output;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Turns users' names into stems of file names that stay inside their folder and never meet, on any file system. A stem
 * holds no underscore, so {@code STEM_model.csv} cannot be the file of another stem.
 */
public final class FileNames {
    /** In code points; at four bytes each, this leaves room for a suffix within 255 bytes. */
    private static final int LONGEST = 40;

    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}.]+");
    private static final Pattern ENDS = Pattern.compile("^[.-]+|[.-]+$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    /** How often each stem was asked for, by its case-folded form. */
    private final Map<String, Integer> asked = new HashMap<>();

    /** Starts with stems that are kept for other files. */
    public FileNames(String... reserved) {
        for (String stem : reserved) {
            asked.put(fold(stem), 1);
        }
    }

    /** Returns a stem for a name that no earlier call has returned. */
    public String claim(String name) {
        String stem = safe(name);
        String candidate = stem;
        for (int count = asked.merge(fold(stem), 1, Integer::sum); count > 1; count++) {
            candidate = stem + "-" + count;
            if (asked.putIfAbsent(fold(candidate), 1) == null) {
                break;
            }
        }
        return candidate;
    }

    /** Returns a safe stem for a name, which another name may share. */
    public static String safe(String name) {
        String stem =
                UNSAFE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll("-");
        try {
            stem = Path.of(stem).toString();
        } catch (InvalidPathException beyondTheSystemsEncoding) {
            stem = stem.replaceAll("[^ -~]+", "-");
        }
        if (stem.codePointCount(0, stem.length()) > LONGEST) {
            stem = stem.substring(0, stem.offsetByCodePoints(0, LONGEST));
        }
        stem = ENDS.matcher(stem).replaceAll("");
        if (stem.isEmpty()) {
            return "sounding";
        }
        return WINDOWS_DEVICE.matcher(stem).matches() ? "sounding-" + stem : stem;
    }

    private static String fold(String stem) {
        return stem.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
