package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was assumed or left out in reading a file. Each is said once, and only the first few of a kind. */
public final class Notes {
    public static final String UNUSED_COLUMNS = "columns not used";

    private static final int MOST_OF_A_KIND = 5;
    private static final int LONGEST_QUOTE = 40;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> muted = new LinkedHashSet<>();

    /**
     * Adds a note.
     *
     * @param kind a plural phrase for notes like this one, such as {@code rows left out}
     */
    public void add(String kind, String note) {
        if (!notes.contains(note) && !muted.contains(kind)) {
            int count = counts.getOrDefault(kind, 0) + 1;
            counts.put(kind, count);
            if (count <= MOST_OF_A_KIND) {
                notes.add(note);
            }
        }
    }

    /** Drops the notes of a kind that a format makes needless. */
    public void mute(String kind) {
        muted.add(kind);
    }

    public List<String> all() {
        List<String> all = new ArrayList<>(notes);
        for (Map.Entry<String, Integer> kind : counts.entrySet()) {
            if (kind.getValue() > MOST_OF_A_KIND) {
                all.add("and " + (kind.getValue() - MOST_OF_A_KIND) + " more warnings on " + kind.getKey());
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
