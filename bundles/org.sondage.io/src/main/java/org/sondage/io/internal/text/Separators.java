package org.sondage.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.internal.table.Row;

/** Finds what parts the cells of a text: the character under which most lines fall into clean numbers. */
final class Separators {
    /** In order of preference; a blank stands for any run of blanks and tabs. */
    private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', ' ', ':', '~');

    private Separators() {}

    static char detect(List<String> lines) {
        char best = ';';
        int mostClean = 0;
        for (char separator : CANDIDATES) {
            int clean = 0;
            for (String line : lines) {
                clean +=
                        (separator == ' ' || line.indexOf(separator) >= 0) && isClean(split(line, separator), separator)
                                ? 1
                                : 0;
            }
            // A title or a note may look clean under another separator, which must therefore do clearly better.
            if (clean > mostClean + (separator == ' ' || separator == ',' ? Math.min(mostClean / 2, 3) : 0)) {
                best = separator;
                mostClean = clean;
            }
        }
        if (mostClean == 0) {
            return commonest(lines);
        }
        return best == '\t' && tabsOnlyAlign(lines) ? ' ' : best;
    }

    private static char commonest(List<String> lines) {
        for (char separator : CANDIDATES.subList(0, 4)) {
            if (!lines.isEmpty() && lines.get(0).indexOf(separator) >= 0) {
                return separator;
            }
        }
        return ';';
    }

    private static boolean isClean(List<String> cells, char separator) {
        int numbers = 0;
        for (String cell : cells) {
            boolean quoted = cell.startsWith("\"");
            String text = cell.replace("\"", "").strip();
            boolean number = Numeral.parse(text) != null;
            if (!quoted && (!number || separator == ',') && holdsSeveralNumbers(text, separator)) {
                return false;
            }
            numbers += number ? 1 : 0;
        }
        return numbers >= 2;
    }

    private static boolean holdsSeveralNumbers(String cell, char separator) {
        int pieces = 0;
        int start = 0;
        for (int i = 0; i <= cell.length(); i++) {
            if (i == cell.length() || " \t;|,".indexOf(cell.charAt(i)) >= 0) {
                if (i > start && Numeral.parse(cell.substring(start, i)) == null) {
                    return false;
                }
                pieces += i > start || (separator == ' ' && i > 0) ? 1 : 0;
                start = i + 1;
            }
        }
        return pieces >= 2;
    }

    /** Returns whether tabs were typed to line the columns up, so that two in a row leave no empty cell. */
    private static boolean tabsOnlyAlign(List<String> lines) {
        List<List<Integer>> shapes = new ArrayList<>();
        List<Integer> heading = List.of();
        for (String line : lines) {
            List<String> cells = split(line, '\t');
            List<Integer> filled = new ArrayList<>();
            for (int i = 0; i < cells.size(); i++) {
                if (!cells.get(i).isBlank()) {
                    filled.add(i);
                }
            }
            if (isClean(cells, '\t')) {
                shapes.add(filled);
            } else if (shapes.isEmpty() && filled.size() >= heading.size()) {
                heading = filled;
            }
        }
        boolean shifted = heading.size() == shapes.get(0).size() && !heading.equals(shapes.get(0));
        for (List<Integer> shape : shapes) {
            if (shape.size() != shapes.get(0).size() || heading.size() > shape.size()) {
                return false;
            }
            shifted |= !shape.equals(shapes.get(0));
        }
        return shifted;
    }

    /** Splits a line well enough to judge a separator by. Quotes are kept. */
    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char letter = i < line.length() ? line.charAt(i) : separator;
            quoted = i < line.length() && (quoted ^ (letter == '"'));
            if (!quoted && (separator == ' ' ? Row.isBlank(letter) : letter == separator)) {
                if (separator != ' ' || i > start) {
                    cells.add(line.substring(start, i).strip());
                }
                start = i + 1;
            }
        }
        return cells;
    }
}
