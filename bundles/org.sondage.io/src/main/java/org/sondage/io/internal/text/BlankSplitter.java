package org.sondage.io.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.StationName;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.internal.words.Word;

/** Splits lines whose cells are parted by blanks, though a heading or a name may have blanks of its own. */
final class BlankSplitter {
    private record Token(String text, int start, int end) {}

    private final int usualWidth;
    private List<Token> lastFull = List.of();

    /** Learns the number of columns from the first lines: the greatest that is not a lone case. */
    BlankSplitter(List<String> sample) {
        Map<Integer, Integer> counts = new HashMap<>();
        int commonest = 0;
        for (String line : sample) {
            List<Token> tokens = tokens(line);
            if (holdsValues(tokens) && !isComment(tokens.get(0).text)) {
                commonest =
                        Math.max(commonest, counts.merge(joinNames(tokens, line).size(), 1, Integer::sum));
            }
        }
        int usual = 0;
        for (Map.Entry<Integer, Integer> width : counts.entrySet()) {
            usual = width.getValue() >= Math.min(commonest, 2) ? Math.max(usual, width.getKey()) : usual;
        }
        usualWidth = usual;
    }

    List<String> split(String written) {
        String line = written.strip().startsWith("#") ? written.replace("\\t", "\t") : written;
        List<Token> tokens = tokens(line);
        if (!tokens.isEmpty() && isComment(tokens.get(0).text)) {
            String rest = line.strip().substring(1).strip();
            List<Token> uncommented = tokens(rest);
            return holdsValues(uncommented) ? List.of(line.strip()) : splitText(uncommented, rest);
        }
        if (!holdsValues(tokens)) {
            return splitText(tokens, line);
        }
        for (int i = 1; i < tokens.size(); i++) {
            if (isComment(tokens.get(i).text)) {
                tokens = tokens.subList(0, i);
            }
        }
        tokens = joinNames(tokens, line);
        if (tokens.size() >= usualWidth) {
            lastFull = tokens;
            return texts(tokens);
        }
        return aligned(tokens);
    }

    private static boolean isComment(String token) {
        return (token.startsWith("#") || token.startsWith("%") || token.startsWith("!"))
                && (token.length() == 1 || !Numeral.isPlaceholder(token));
    }

    /** Places the values of a short line under those of the last full one, if they clearly stand there. */
    private List<String> aligned(List<Token> tokens) {
        List<String> cells = new ArrayList<>(Collections.nCopies(lastFull.size(), ""));
        int previous = -1;
        boolean wide = false;
        for (int i = 1; i < lastFull.size(); i++) {
            wide |= lastFull.get(i).start - lastFull.get(i - 1).end > 1;
        }
        for (Token token : tokens) {
            int column = -1;
            for (int i = 0; i < lastFull.size(); i++) {
                if (token.start < lastFull.get(i).end && lastFull.get(i).start < token.end) {
                    column = column == -1 ? i : Integer.MIN_VALUE;
                }
            }
            if (column <= previous || !wide) {
                return texts(tokens);
            }
            cells.set(column, token.text);
            previous = column;
        }
        return cells;
    }

    private static boolean holdsValues(List<Token> tokens) {
        int numbers = 0;
        int names = 0;
        for (int i = 0; i < tokens.size(); i++) {
            boolean number = Numeral.parse(tokens.get(i).text) != null;
            numbers += number ? 1 : 0;
            names += number && i > 0 && isMark(tokens.get(i - 1), tokens.get(i)) ? 1 : 0;
        }
        return numbers - names >= 2 || (numbers > 0 && Numeral.parse(tokens.get(0).text) != null);
    }

    /** Returns whether a number belongs to the word before it, as in {@code VES 3}. */
    private static boolean isMark(Token word, Token number) {
        return number.start == word.end + 1
                && Character.isLetter(word.text.charAt(0))
                && Vocabulary.role(Word.spell(word.text)) == Role.SOUNDING;
    }

    /** On a line of values, words that follow each other are one cell. */
    private static List<Token> joinNames(List<Token> tokens, String line) {
        List<Token> joined = new ArrayList<>(tokens.size());
        boolean afterWord = false;
        for (Token token : tokens) {
            boolean word = Numeral.parse(token.text) == null && !Numeral.isPlaceholder(token.text);
            Token last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            boolean adjacent = last != null && token.start == last.end + 1 && line.charAt(last.end) == ' ';
            if (last != null && afterWord && adjacent && (word || isMark(last, token))) {
                joined.set(joined.size() - 1, span(line, last, token));
            } else {
                joined.add(token);
            }
            afterWord = word;
        }
        return joined;
    }

    /** Splits a title or a header, preferring the way that gives one heading for each column. */
    private List<String> splitText(List<Token> tokens, String line) {
        List<Token> byGaps = new ArrayList<>();
        for (Token token : tokens) {
            Token last = byGaps.isEmpty() ? null : byGaps.get(byGaps.size() - 1);
            if (last != null && token.start == last.end + 1 && line.charAt(last.end) == ' ') {
                byGaps.set(byGaps.size() - 1, span(line, last, token));
            } else {
                byGaps.add(token);
            }
        }
        if (byGaps.size() == usualWidth
                || (!tokens.isEmpty() && tokens.get(0).text.endsWith(":"))
                || StationName.isExplicit(line.strip())) {
            return texts(byGaps);
        }
        List<Token> byMeaning = byMeaning(tokens, line);
        if (tokens.size() == usualWidth && byMeaning.size() != usualWidth) {
            return texts(tokens);
        }
        return texts(byMeaning.size() != usualWidth && line.indexOf(':') > 0 ? byGaps : byMeaning);
    }

    private static List<Token> byMeaning(List<Token> tokens, String line) {
        List<Token> headings = new ArrayList<>();
        int from = 0;
        while (from < tokens.size()) {
            int to = Math.min(tokens.size(), from + 6);
            while (to > from + 1 && !isOneHeading(tokens.subList(from, to), line)) {
                to--;
            }
            headings.add(span(line, tokens.get(from), tokens.get(to - 1)));
            from = to;
        }
        return headings;
    }

    private static boolean isOneHeading(List<Token> tokens, String line) {
        Token last = tokens.get(tokens.size() - 1);
        String text = span(line, tokens.get(0), last).text;
        if (last.text.startsWith("(") || last.text.startsWith("[")) {
            List<Token> before = tokens.subList(0, tokens.size() - 1);
            return !before.get(before.size() - 1).text.endsWith(")")
                    && !before.get(before.size() - 1).text.endsWith("]")
                    && (before.size() == 1 || isOneHeading(before, line));
        }
        if (tokens.size() == 2 && isMark(tokens.get(0), last) && Numeral.parse(last.text) != null) {
            return true;
        }
        Heading before = Heading.of(span(line, tokens.get(0), tokens.get(tokens.size() - 2)).text);
        Unit unit = Vocabulary.unit(last.text);
        if (unit != null && before.unit() == null && before.role().takes(unit) && !last.text.equals("a")) {
            return tokens.size() == 2 || isOneHeading(tokens.subList(0, tokens.size() - 1), line);
        }
        // "V I" is two headings, though it is spelled like V/I.
        for (Token token : tokens) {
            if (token.text.length() == 1 && Vocabulary.role(Word.spell(token.text)) != Role.UNKNOWN) {
                return false;
            }
        }
        Heading heading = Heading.of(text);
        List<Word> unbracketed = new ArrayList<>(Word.split(text));
        unbracketed.removeIf(Word::bracketed);
        return heading.role() != Role.UNKNOWN
                && heading.label().isEmpty()
                && !heading.role().is(Role.Group.UNUSED)
                && !text.contains(") ")
                && !text.contains("] ")
                && !Word.spell(tokens.get(0).text).equals(Word.spell(last.text))
                && (Heading.of(tokens.get(0).text).role()
                                != Heading.of(last.text).role()
                        || Vocabulary.role(Word.join(unbracketed)) != Role.UNKNOWN);
    }

    /** Splits at blanks that are not within brackets or quotes. */
    private static List<Token> tokens(String line) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            int start = at;
            int closingQuote = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            if (closingQuote > at + 1) {
                at = closingQuote + 1;
                tokens.add(new Token(line.substring(start + 1, closingQuote), start, at));
                continue;
            }
            while (at < line.length() && !Row.isBlank(line.charAt(at))) {
                int bracket = "([".indexOf(line.charAt(at));
                int closing = bracket < 0
                        ? -1
                        : line.substring(at, Math.min(line.length(), at + 24)).indexOf(")]".charAt(bracket));
                at += Math.max(closing, 0) + 1;
            }
            if (at > start) {
                tokens.add(new Token(line.substring(start, at), start, at));
            }
            at++;
        }
        return tokens;
    }

    private static Token span(String line, Token first, Token last) {
        return first.start == last.start
                ? first
                : new Token(line.substring(first.start, last.end), first.start, last.end);
    }

    private static List<String> texts(List<Token> tokens) {
        List<String> texts = new ArrayList<>(tokens.size());
        for (Token token : tokens) {
            texts.add(token.text);
        }
        return texts;
    }
}
