package org.sondage.io.internal.words;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the names of stations from other text. */
public final class StationName {
    private static final Pattern DIRECTION = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])(?:N[-–/ ]?S|S[-–/]N|E[-–/ ]?W|W[-–/ ]?E|[EL][-–/]O|N[EW][-–/ ]?S[EW]|S[EW][-–/ ]?N[EW]|north[-–/ ]south|east[-–/ ]west|west[-–/ ]east|\\d{1,3}°)(?![\\p{L}\\d]|[-_ ]?\\d)");

    private StationName() {}

    /** Returns the direction that a name holds, such as {@code N-S} or {@code 45°}, or an empty string. */
    public static String direction(String name) {
        Matcher found = DIRECTION.matcher(name);
        return found.find() ? found.group() : "";
    }

    /** Returns whether a text is a word for a sounding with a short mark, as in {@code VES 3} or {@code Site B}. */
    public static boolean isExplicit(String text) {
        List<Word> words = Word.split(text);
        if (words.size() < 2 || words.size() > 5) {
            return false;
        }
        String first = words.get(0).spelling();
        if (Vocabulary.role(first) != Role.SOUNDING && !text.startsWith("№")) {
            return false;
        }
        for (Word word : words.subList(1, words.size())) {
            if (!word.isNumber() && word.spelling().length() > 2) {
                return false;
            }
        }
        // "Station ID" and "VES No." head a column of names.
        Role last = Vocabulary.role(words.get(words.size() - 1).spelling());
        return last != Role.SOUNDING && last != Role.OTHER;
    }

    /** Returns the digits of a name without leading zeros, by which {@code 9} is matched to {@code VES 09}. */
    public static String number(String name) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (Character.isDigit(letter) && (letter != '0' || !digits.isEmpty())) {
                digits.append(letter);
            }
        }
        return digits.toString();
    }
}
