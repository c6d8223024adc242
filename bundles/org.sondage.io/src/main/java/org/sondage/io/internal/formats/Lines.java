package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Numbers;
import org.sondage.api.Settings;
import org.sondage.api.io.DataSource;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.internal.table.Row;
import org.sondage.io.internal.text.TextFile;

/** The lines of another program's file, read in order. Their numbers are parted by blanks, tabs or commas. */
final class Lines {
    private static final Pattern BLANKS = Pattern.compile("[\\s;\\u00a0\\u001a\"]+");

    private static final Pattern PARTING_COMMA = Pattern.compile(",\\D|\\D,|,\\d+,");

    private final String file;
    private final List<String> texts;
    private int taken;

    private Lines(String file, List<String> texts) {
        this.file = file;
        this.texts = texts;
    }

    static Lines of(DataSource source, Settings settings, Notes notes) throws IOException {
        List<String> texts = new ArrayList<>();
        new TextFile(source, settings, notes).read((number, text) -> texts.add(text));
        return new Lines(source.name(), texts);
    }

    /** Returns the first lines of a file, by which to recognise its format. */
    static Lines glance(DataSource source) throws IOException {
        return new Lines(
                source.name(), TextFile.glance(source).lines().limit(400).toList());
    }

    /** Returns the number of the line last taken. */
    int number() {
        return taken;
    }

    /** Returns the line so many after the next, without taking it; an empty string beyond the end. */
    String peek(int ahead) {
        return taken + ahead < texts.size() ? trimmed(texts.get(taken + ahead)) : "";
    }

    private static String trimmed(String text) {
        int end = text.length();
        while (end > 0 && (Row.isBlank(text.charAt(end - 1)) || ",;".indexOf(text.charAt(end - 1)) >= 0)) {
            end--;
        }
        return text.substring(0, end).strip();
    }

    /** Passes over empty lines, and returns whether any line is left. */
    boolean hasMore() {
        while (taken < texts.size() && peek(0).isEmpty()) {
            taken++;
        }
        return taken < texts.size();
    }

    /** Takes the next line, even an empty one. */
    String text() {
        String text = peek(0);
        taken++;
        return text;
    }

    /** Takes the next line that is not empty, which must begin with at least so many numbers. */
    double[] numbers(int least, String what) {
        if (!hasMore()) {
            throw InputException.of(Finding.error("damaged-file", file + " ends early: " + what + " should follow"));
        }
        String text = text();
        double[] numbers = numbersIn(text);
        if (numbers.length < least) {
            throw fault(what + " should stand here, not " + Notes.quote(text));
        }
        return numbers;
    }

    /** Takes a line that begins with a whole number within a range. */
    int whole(int least, int most, String what) {
        double number = numbers(1, what)[0];
        if (number != Math.rint(number) || number < least || number > most) {
            throw fault(what + " should be from " + least + " to " + most + ", not " + Numbers.text(number));
        }
        return (int) number;
    }

    /** Returns the numbers with which a line begins. Between blanks, a comma within a number is its decimal mark. */
    static double[] numbersIn(String text) {
        String plain = text.replace("\"", "").strip();
        String[] fields = BLANKS.split(plain, -1);
        boolean commasPart = fields.length == 1
                || plain.contains(".")
                || PARTING_COMMA.matcher(plain).find();
        fields = commasPart ? BLANKS.split(plain.replace(',', ' ').strip(), -1) : fields;
        double[] numbers = new double[fields.length];
        int count = 0;
        for (String field : fields) {
            Numeral numeral = Numeral.parse(field);
            if (numeral == null || numeral.unit() != null) {
                break;
            }
            numbers[count++] = numeral.value();
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Returns the whole number that stands alone on a line, or −1. */
    static int countIn(String text) {
        double[] numbers = numbersIn(text);
        return numbers.length == 1 && numbers[0] == Math.rint(numbers[0]) ? (int) numbers[0] : -1;
    }

    /** Returns a fault of the line last taken. */
    InputException fault(String message) {
        return InputException.of(Finding.error("damaged-file", message)
                .at("line " + taken + " of " + file)
                .withValue("line", taken));
    }
}
