package org.sondage.io.internal.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words for columns, units and arrays, which are kept in the text files beside this class. */
public final class Vocabulary {
    private static final Map<String, Role> ROLES = new HashMap<>();
    private static final Set<String> WEAK = new HashSet<>();
    private static final Map<String, Unit> UNITS = new HashMap<>();
    private static final Map<String, String> ARRAYS = new HashMap<>();

    private record Entry(String meaning, List<String> words) {}

    static {
        for (Entry entry : entries("headings.txt")) {
            Role role = Role.valueOf(entry.meaning);
            for (String marked : entry.words) {
                String word = marked.endsWith("?") ? marked.substring(0, marked.length() - 1) : marked;
                define(ROLES, word, role);
                if (word.length() <= 2 || marked.endsWith("?")) {
                    WEAK.add(word);
                }
            }
        }
        for (Entry entry : entries("units.txt")) {
            String[] parts = entry.meaning.split(" ", -1);
            Unit unit = new Unit(Unit.Dimension.valueOf(parts[0]), Double.parseDouble(parts[1]), parts[2]);
            for (String word : entry.words) {
                define(UNITS, word, unit);
            }
        }
        for (Entry entry : entries("arrays.txt")) {
            for (String word : entry.words) {
                define(ARRAYS, word, entry.meaning);
            }
        }
    }

    private Vocabulary() {}

    /** Returns what a word, spelled by {@link Word#spell}, means. */
    public static Role role(String word) {
        return ROLES.getOrDefault(word, Role.UNKNOWN);
    }

    /** Returns whether a word counts only where a heading says nothing else. */
    static boolean isWeak(String word) {
        return WEAK.contains(word);
    }

    /** Returns whether a text heads totals or means: it says so, and names nothing besides, as "Media Luna" does. */
    public static boolean isSummary(String text) {
        for (Word word : Word.split(text)) {
            if (role(word.spelling()) == Role.UNKNOWN && unit(word.spelling()) == null) {
                return false;
            }
        }
        return mentions(text, Role.SUMMARY);
    }

    /** Returns whether some word of a text has this meaning. */
    public static boolean mentions(String text, Role role) {
        for (Word word : Word.split(text)) {
            if (role(word.spelling()) == role) {
                return true;
            }
        }
        return false;
    }

    /** Returns the unit that a text names, if it names one. */
    public static @Nullable Unit unit(String text) {
        return UNITS.get(Word.spell(text));
    }

    /** Returns the ids of the arrays that a text mentions. */
    public static Set<String> arraysIn(String text) {
        Set<String> found = new HashSet<>();
        List<Word> words = Word.split(text);
        for (int i = 0; i < words.size(); i++) {
            String ofTwo = i + 1 < words.size() ? ARRAYS.get(Word.join(words.subList(i, i + 2))) : null;
            String array = ofTwo != null ? ofTwo : ARRAYS.get(words.get(i).spelling());
            if (array != null) {
                found.add(array);
            }
        }
        return found;
    }

    private static <T> void define(Map<String, T> meanings, String word, T meaning) {
        if (meanings.putIfAbsent(word, meaning) != null) {
            throw new IllegalStateException("the vocabulary gives '" + word + "' twice");
        }
    }

    private static List<Entry> entries(String file) {
        List<Entry> entries = new ArrayList<>();
        try (InputStream stream = Objects.requireNonNull(Vocabulary.class.getResourceAsStream(file))) {
            for (String line : new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                int colon = line.indexOf(':');
                if (colon > 0 && !line.startsWith("#")) {
                    entries.add(new Entry(
                            line.substring(0, colon),
                            List.of(line.substring(colon + 1).strip().split(" ", -1))));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return entries;
    }
}
