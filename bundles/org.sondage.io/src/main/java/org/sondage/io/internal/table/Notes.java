package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sondage.api.Finding;
import org.sondage.api.Remedy;

/** What was assumed or left out in reading a file. Each is said once, and only the first few of a kind. */
public final class Notes {
    public static final String UNUSED_COLUMNS = "unused-columns";

    private static final int MOST_OF_A_KIND = 5;
    private static final int LONGEST_QUOTE = 40;

    private final Set<Finding> notes = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** Adds a warning, with the remedies for when what it assumes is wrong. */
    public void add(String code, String message, Remedy... remedies) {
        Finding note = Finding.warning(code, message);
        for (Remedy remedy : remedies) {
            note = note.withRemedy(remedy);
        }
        add(note);
    }

    /** Adds a warning. Those with one code are of a kind. */
    public void add(Finding note) {
        if (!notes.contains(note)) {
            int count = counts.getOrDefault(note.code(), 0) + 1;
            counts.put(note.code(), count);
            if (count <= MOST_OF_A_KIND) {
                notes.add(note);
            }
        }
    }

    /** Returns the warnings. After the last that is shown of a kind, one more counts the rest. */
    public List<Finding> all() {
        List<Finding> all = new ArrayList<>();
        Map<String, Integer> shown = new HashMap<>();
        for (Finding note : notes) {
            all.add(note);
            int place = shown.getOrDefault(note.code(), 0) + 1;
            shown.put(note.code(), place);
            int more = counts.getOrDefault(note.code(), 0) - MOST_OF_A_KIND;
            if (place == MOST_OF_A_KIND && more > 0) {
                all.add(Finding.warning(note.code(), "and " + more + " more warnings of that kind")
                        .withValue("more", more));
            }
        }
        return all;
    }

    /** Returns a user's text in quotes, short and on one line. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "…'" : "'").toString();
    }

    /** Returns the first few of some texts, in quotes. */
    public static String quote(List<String> texts) {
        List<String> shown = new ArrayList<>();
        for (String text : texts.subList(0, Math.min(texts.size(), 8))) {
            shown.add(quote(text));
        }
        return String.join(", ", shown) + (texts.size() > shown.size() ? ", …" : "");
    }
}
