package org.sondage.io.internal.words;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of letters or of digits within a text, spelled as the vocabulary spells it.
 *
 * @param start where it begins in the text
 * @param end where it ends in the text
 * @param bracketed whether it stands in brackets
 */
public record Word(String spelling, int start, int end, boolean bracketed) {
    private enum Kind {
        GAP,
        LETTER,
        DIGIT,
        PERCENT
    }

    /** Splits a text at punctuation and blanks, and between letters and digits. */
    public static List<Word> split(String text) {
        List<Word> words = new ArrayList<>();
        boolean bracketed = false;
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            Kind kind = kind(first);
            int end = at + 1;
            if (kind == Kind.GAP) {
                bracketed = "([{（".indexOf(first) >= 0 || (bracketed && ")]}）".indexOf(first) < 0);
            } else {
                while (end < text.length() && kind(text.charAt(end)) == kind) {
                    end++;
                }
                words.add(new Word(spell(text.substring(at, end)), at, end, bracketed));
            }
            at = end;
        }
        return words;
    }

    /** Returns a text as the vocabulary spells it. */
    public static String spell(String text) {
        StringBuilder spelled = new StringBuilder(text.length());
        String plain = isAscii(text) ? text : Normalizer.normalize(text.replace('º', 'o'), Normalizer.Form.NFKD);
        for (int i = 0; i < plain.length(); i++) {
            char letter = Character.toLowerCase(plain.charAt(i));
            switch (letter) {
                case 'ρ', 'ƿ', '⍴' -> spelled.append("rho");
                case 'δ', '∆' -> spelled.append('d');
                case 'ω' -> spelled.append("ohm");
                case 'μ' -> spelled.append('u');
                case 'α' -> spelled.append('a');
                case 'σ' -> spelled.append("sigma");
                case 'ß' -> spelled.append("ss");
                default -> {
                    if (Character.isLetterOrDigit(letter) || letter == '%') {
                        spelled.append(letter);
                    }
                }
            }
        }
        return spelled.toString();
    }

    /** Returns the spelling of several words in a row. */
    public static String join(List<Word> words) {
        StringBuilder joined = new StringBuilder();
        for (Word word : words) {
            joined.append(word.spelling);
        }
        return joined.toString();
    }

    public boolean isNumber() {
        return !spelling.isEmpty() && Character.isDigit(spelling.charAt(0));
    }

    private static Kind kind(char letter) {
        if (Character.isDigit(letter) || letter == '½') {
            return Kind.DIGIT;
        }
        if (letter == '%') {
            return Kind.PERCENT;
        }
        return Character.isLetter(letter)
                        || "∆№⍴".indexOf(letter) >= 0
                        || Character.isSurrogate(letter)
                        || Character.getType(letter) == Character.NON_SPACING_MARK
                ? Kind.LETTER
                : Kind.GAP;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
