package org.sondage.io.internal.words;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.Unit.Dimension;

/** Takes a heading apart: first its unit and any logarithm, then the words that give its role. The rest is a label. */
final class HeadingParser {
    private static final int LONGEST_HEADING = 160;
    private static final int LONGEST_PHRASE = 5;

    private record Phrase(List<Word> words, String spelling, Role role) {}

    private final String text;
    private final List<Word> words;
    private @Nullable Unit unit;
    private double logBase;

    HeadingParser(String text) {
        this.text = text.strip();
        this.words = this.text.length() > LONGEST_HEADING ? new ArrayList<>() : Word.split(withLostLetters(this.text));
    }

    /** A code page without Greek turns "ρa (Ωm)" into "?a (?m)". */
    private static String withLostLetters(String text) {
        String marked = text.replace("N°", "No")
                .replace("n°", "no")
                .replace('\ufffd', '?')
                .replace("(?", "(Ω")
                .replace("[?", "[Ω");
        // In the Symbol font, Ω is the letter W.
        marked = marked.contains("esistance") ? marked.replace("(W)", "(Ω)") : marked;
        return marked.startsWith("?a") || marked.startsWith("? (") ? "ρ" + marked.substring(1) : marked;
    }

    Heading parse() {
        takeBracketedUnit();
        dropFormula();
        takeLogarithm();
        Role whole = Vocabulary.role(Word.join(words));
        if (whole != Role.UNKNOWN && !whole.is(Group.QUALIFIER)) {
            return heading(whole, "");
        }
        if (!words.isEmpty() && StationName.direction(span(words)).equals(span(words))) {
            return heading(Role.UNKNOWN, span(words));
        }
        if (StationName.isExplicit(withLostLetters(span(words))) && !mentionsMeasurement()) {
            return heading(Role.UNKNOWN, span(words));
        }
        for (int from = Math.max(0, words.size() - 3); unit == null && from < words.size(); from++) {
            // Outside brackets, "in" is a preposition.
            String spelling = Word.join(words.subList(from, words.size()));
            Unit last = spelling.equals("in") ? null : Vocabulary.unit(spelling);
            Heading heading = last == null ? null : withTrailingUnit(last, from);
            if (heading != null) {
                return heading;
            }
        }
        return withLeadingUnit();
    }

    /** In "Ohms, line 1" the unit comes first, and is all that says what was measured. */
    private Heading withLeadingUnit() {
        Heading plain = interpret(words);
        for (int to = Math.min(2, words.size() - 1); to > 0 && unit == null && plain.role() == Role.UNKNOWN; to--) {
            if (words.get(0).spelling().startsWith("ohm")) {
                unit = Vocabulary.unit(Word.join(words.subList(0, to)));
            }
            if (unit != null) {
                return interpret(words.subList(to, words.size()));
            }
        }
        return plain;
    }

    private @Nullable Heading withTrailingUnit(Unit last, int from) {
        boolean afterPreposition =
                from > 1 && List.of("in", "в").contains(words.get(from - 1).spelling());
        unit = last;
        Heading heading = interpret(words.subList(0, afterPreposition ? from - 1 : from));
        // In "Line A" or "Rho A" the last letter is a name.
        boolean oneLetter = Word.join(words.subList(from, words.size())).length() == 1;
        if (oneLetter && (heading.role() == Role.UNKNOWN ? from > 0 : heading.unit() == null)) {
            unit = null;
            return null;
        }
        return heading;
    }

    private boolean mentionsMeasurement() {
        for (Phrase phrase : phrases(words)) {
            if (phrase.role.is(Group.MEASURED)
                    && phrase.words.get(0).start() > words.get(1).end()) {
                return true;
            }
        }
        return false;
    }

    private void takeBracketedUnit() {
        int end = words.size();
        while (end > 0) {
            int start = end - 1;
            while (start > 0 && words.get(start).bracketed() && sameBrackets(words.get(start - 1), words.get(start))) {
                start--;
            }
            List<Word> group = words.subList(start, end);
            Unit found = words.get(start).bracketed() ? Vocabulary.unit(Word.join(group)) : null;
            if (found != null) {
                unit = found;
                group.clear();
                return;
            }
            end = start;
        }
    }

    private boolean sameBrackets(Word left, Word right) {
        String between = text.substring(left.end(), right.start());
        return left.bracketed() && between.indexOf(')') < 0 && between.indexOf(']') < 0;
    }

    /** In {@code ρa = K·R} only the left side names the column, and in {@code L = AB/2} the right. */
    private void dropFormula() {
        int equals = text.indexOf('=');
        Role right = equals < 0
                ? Role.UNKNOWN
                : Vocabulary.role(Word.join(
                        words.stream().filter(word -> word.start() > equals).toList()));
        if (right == Role.HALF_AB || right == Role.HALF_MN) {
            words.removeIf(word -> word.start() < equals);
            return;
        }
        while (equals > 0 && words.size() > 1 && words.get(words.size() - 1).start() > equals) {
            words.remove(words.size() - 1);
        }
    }

    private void takeLogarithm() {
        for (int i = 0; i < words.size() && words.size() > 1; i++) {
            String spelling = words.get(i).spelling();
            if (spelling.equals("log") || spelling.equals("lg") || spelling.equals("ln")) {
                logBase = spelling.equals("ln") ? Math.E : 10;
                words.remove(i);
                if (i < words.size() && words.get(i).spelling().equals("10")) {
                    words.remove(i);
                }
                return;
            }
        }
        if (!words.isEmpty() && words.get(0).spelling().startsWith("log")) {
            Word first = words.get(0);
            String rest = first.spelling().substring(3);
            if (Vocabulary.role(rest) == Role.RHOA) {
                logBase = 10;
                words.set(0, new Word(rest, first.start(), first.end(), false));
            }
        }
    }

    private Heading interpret(List<Word> said) {
        List<Phrase> phrases = phrases(said);
        Phrase best = null;
        for (Phrase phrase : phrases) {
            if (!phrase.role.is(Group.QUALIFIER)
                    && (!Vocabulary.isWeak(phrase.spelling) || standsAlone(phrase, phrases, said))
                    && (best == null || rank(phrase) > rank(best))) {
                best = phrase;
            }
        }
        if (best == null) {
            if (unit == null) {
                return said.size() == 1 ? gluedToUnit(said) : heading(Role.UNKNOWN, span(said));
            }
            List<Word> named = new ArrayList<>(said);
            named.removeIf(word -> Vocabulary.role(word.spelling()).is(Group.QUALIFIER));
            return heading(Role.UNKNOWN, span(named));
        }
        List<Word> rest = new ArrayList<>(said);
        boolean half = false;
        for (Phrase phrase : phrases) {
            half |= phrase.role == Role.HALF;
            if (phrase.role == best.role || phrase.role.is(Group.QUALIFIER) || accompanies(phrase.role, best.role)) {
                rest.removeAll(phrase.words);
            }
        }
        // "North Farm" is a place, not a coordinate.
        boolean strict = best.role.is(Group.STATION) || best.role.is(Group.ELECTRODE) || best.role.names();
        if (best.role == Role.LATITUDE || best.role == Role.LONGITUDE || best.role == Role.ELEVATION) {
            rest.removeIf(word -> word.bracketed() || (word.spelling().length() == 1 && !word.isNumber()));
        }
        if (strict && !rest.isEmpty()) {
            return heading(Role.UNKNOWN, span(said));
        }
        return heading(half ? halved(best.role) : best.role, span(rest));
    }

    /** Reads {@code VmV} and {@code ImA}. */
    private Heading gluedToUnit(List<Word> said) {
        String spelling = said.get(0).spelling();
        for (int cut = spelling.length() - 2; cut > 0; cut--) {
            Role role = Vocabulary.role(spelling.substring(0, cut));
            Unit glued = Vocabulary.unit(spelling.substring(cut));
            if (glued != null && role.is(Group.MEASURED) && role.takes(glued)) {
                unit = glued;
                return heading(role, "");
            }
        }
        return heading(Role.UNKNOWN, span(said));
    }

    /** Returns the longest phrases of the vocabulary, from left to right. */
    private static List<Phrase> phrases(List<Word> said) {
        List<Phrase> phrases = new ArrayList<>();
        int from = 0;
        while (from < said.size()) {
            int next = from + 1;
            for (int to = Math.min(said.size(), from + LONGEST_PHRASE); to > from; to--) {
                String spelling = Word.join(said.subList(from, to));
                Role role = Vocabulary.role(spelling);
                if (role != Role.UNKNOWN
                        && said.get(from).bracketed() == said.get(to - 1).bracketed()) {
                    phrases.add(new Phrase(List.copyOf(said.subList(from, to)), spelling, role));
                    next = to;
                    break;
                }
            }
            from = next;
        }
        return phrases;
    }

    private boolean standsAlone(Phrase weak, List<Phrase> phrases, List<Word> said) {
        List<Word> rest = new ArrayList<>(said);
        for (Phrase phrase : phrases) {
            if (phrase.role == weak.role || phrase.role.is(Group.QUALIFIER) || accompanies(phrase.role, weak.role)) {
                rest.removeAll(phrase.words);
            }
        }
        if (rest.isEmpty()) {
            return true;
        }
        if (!weak.role.is(Group.MEASURED) && weak.role != Role.K && weak.role != Role.DEVIATION) {
            return false;
        }
        return (unit != null
                        && weak.role.takes(unit)
                        && weak.words.get(0).start() == said.get(0).start())
                || (rest.size() == 1 && rest.get(0).isNumber() && !weak.spelling.equals("p"))
                || rest.get(0).bracketed()
                || StationName.isExplicit(span(rest));
    }

    /** Returns whether a word adds nothing to another, as in "spacing a", "station no." and "resistance R". */
    private static boolean accompanies(Role word, Role main) {
        return switch (word) {
            case SPACING -> main.is(Group.SPACING) || main.is(Group.SECOND_SPACING);
            case OTHER -> main == Role.SOUNDING;
            case SOUNDING -> main.is(Group.STATION) || main == Role.DIRECTION;
            case R -> main == Role.RESISTANCE || main == Role.RHOA;
            case RHOA, RESISTANCE -> main.isError() || main == Role.CHARGEABILITY;
            default -> false;
        };
    }

    private static int rank(Phrase phrase) {
        int precedence = switch (phrase.role) {
            case HALF_AB, HALF_MN -> 7;
            case LAYER, OTHER, DEPTH, PROBE_DEPTH -> 6;
            case UNIT -> 5;
            case ERROR, DEVIATION -> 4;

            case SPACING, SOUNDING, DIRECTION -> 1;
            default -> 2;
        };
        return 100 * precedence + phrase.spelling.length();
    }

    private static Role halved(Role role) {
        return switch (role) {
            case AB, SPACING -> Role.HALF_AB;
            case MN -> Role.HALF_MN;
            default -> role;
        };
    }

    private Heading heading(Role named, String label) {
        boolean measures =
                unit != null && (unit.dimension() == Dimension.RESISTANCE || unit.dimension() == Dimension.RESISTIVITY);
        // In "A (ohm)" and "North (ohm m)" the word is the name of a traverse.
        if (measures
                && (named.placesElectrodes() || named == Role.N || named.is(Group.STATION))
                && !text.contains("/")
                && words.size() == 1
                && text.length() > words.get(0).end()
                && Word.spell(text.substring(words.get(0).end())).startsWith("ohm")) {
            return heading(Role.UNKNOWN, span(words));
        }
        Role role = unit == null ? named : settledByUnit(named, unit.dimension(), label.isEmpty());
        // Milliseconds may be any time, but nothing else is in mV/V.
        if (unit != null && unit.symbol().equals("mV/V") && !role.isError() && role != Role.OTHER) {
            role = Role.CHARGEABILITY;
        }
        // "Resistivity (ohm)" has either the wrong name or the wrong unit.
        if (role == Role.RHOA && unit != null && unit.dimension() == Dimension.RESISTANCE && !saysApparent()) {
            role = Role.R;
        }
        boolean suits = unit != null && (role == Role.UNKNOWN || role.takes(unit));
        return new Heading(text, role, suits ? unit : null, label, logBase);
    }

    private boolean saysApparent() {
        String spelling = Word.join(words);
        return spelling.contains("ap") || spelling.contains("rhoa");
    }

    private static Role settledByUnit(Role role, Dimension dimension, boolean unlabelled) {
        return switch (dimension) {
            case RESISTIVITY -> role == Role.RESISTANCE ? Role.R : role == Role.UNKNOWN ? Role.RHOA : role;
            case RESISTANCE -> role == Role.R || role == Role.UNKNOWN ? Role.RESISTANCE : role;
            case CURRENT -> role == Role.UNKNOWN || role == Role.AB || role == Role.A ? Role.CURRENT : role;
            case VOLTAGE -> role == Role.MN || (role == Role.UNKNOWN && unlabelled) ? Role.VOLTAGE : role;
            case LENGTH -> role == Role.R ? Role.SPACING : role;
            case RATIO -> role.is(Group.MEASURED) || role.placesElectrodes() ? Role.UNKNOWN : role;
            case POLARISATION -> role;
        };
    }

    private String span(List<Word> some) {
        return some.isEmpty()
                ? ""
                : text.substring(some.get(0).start(), some.get(some.size() - 1).end());
    }
}
