package org.sondage.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.io.Table;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Numeral;
import org.sondage.io.internal.text.TextFile;
import org.sondage.io.internal.words.Unit;
import org.sondage.io.internal.words.Vocabulary;
import org.sondage.io.sheet.Sheet;

/** A file in the unified data format as a table, with the electrodes' places in place of their numbers. */
final class UnifiedSheet implements Sheet {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<String> ELECTRODES = List.of("a", "b", "m", "n");
    private static final List<String> ELECTRODE_ALIASES = List.of("c1", "c2", "p1", "p2");

    /** A quantity: its heading in our words, and its unit where the file states none. */
    private record Quantity(String heading, String unit, List<String> names) {}

    // In this format rho and z are resistances.
    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity("rhoa", "ohm m", List.of("rhoa", "rho_a", "ra", "rs", "rhos")),
            new Quantity("resistance", "ohm", List.of("r", "rho", "z", "imp", "u/i")),
            new Quantity("voltage", "V", List.of("u", "v")),
            new Quantity("current", "A", List.of("i")),
            new Quantity("error", "fraction", List.of("err", "error", "std")),
            new Quantity("chargeability", "mrad", List.of("ip", "phase", "phi")),
            new Quantity("k", "m", List.of("k")));

    private final TextFile file;
    private final Notes notes;
    private final List<double[]> places = new ArrayList<>();
    private final List<Integer> valueFields = new ArrayList<>();
    private final List<Integer> unusedFields = new ArrayList<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final int[] electrodeFields = new int[4];
    private List<String> names = List.of();
    private int validField;
    private int electrodeCount = -1;
    private int readingCount = -1;
    private int readings;
    private int line;

    UnifiedSheet(TextFile file, Notes notes) {
        this.file = file;
        this.notes = notes;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void read(Receiver receiver) throws IOException {
        file.read((number, text) -> {
            line = number;
            return accept(text, receiver);
        });
        if (!unused.isEmpty()) {
            notes.add(Notes.UNUSED_COLUMNS, "not used: " + Notes.quote(List.copyOf(unused)));
        }
        if (readingCount < 0 || readings < readingCount) {
            throw InputException.of(Finding.error(
                    "damaged-file",
                    file.name() + " ends early: it "
                            + (readingCount < 0
                                    ? "has no count of readings after its electrodes"
                                    : "promises " + readingCount + " readings and holds " + readings)));
        }
    }

    private boolean accept(String text, Receiver receiver) {
        List<String> fields = fields(text);
        if (fields.isEmpty()) {
            List<String> comment = names(text);
            boolean namesPlaces = electrodeCount >= 0 && places.isEmpty() && areCoordinates(comment);
            boolean namesReadings =
                    readingCount >= 0 && readings == 0 && (comment.contains("a") || comment.contains("c1"));
            names = namesPlaces || namesReadings ? comment : names;
        } else if (electrodeCount < 0) {
            electrodeCount = requireCount(fields, "electrodes");
        } else if (places.size() < electrodeCount) {
            places.add(place(fields));
        } else if (readingCount < 0) {
            readingCount = requireCount(fields, "readings");
            names = List.of();
        } else if (readings < readingCount) {
            if (readings++ == 0) {
                receiver.row(0, header(fields.size()));
            }
            return receiver.row(line, reading(fields));
        } else {
            if (count(fields) < 0) {
                notes.add(
                        "rows-left-out",
                        "line " + line + " and any after it are left out: the file promises only " + readingCount
                                + " readings");
            }
            return false;
        }
        return true;
    }

    private double[] place(List<String> fields) {
        if (names.isEmpty()) {
            names = fields.size() == 2 ? List.of("x", "z") : AXES.subList(0, Math.min(3, fields.size()));
        }
        requireFields(fields);
        double[] place = new double[3];
        for (int i = 0; i < names.size(); i++) {
            Unit unit = Vocabulary.unit(unitOf(names.get(i), "m"));
            place[AXES.indexOf(bare(names.get(i)))] = number(fields.get(i)) * (unit == null ? 1 : unit.size());
        }
        return place;
    }

    private List<Table.Cell> header(int width) {
        if (names.isEmpty()) {
            names = List.of("a", "b", "m", "n", "rhoa", "err").subList(0, Math.min(width, 6));
            notes.add("columns-assumed", "the columns are not named, and are read as " + String.join(" ", names));
        }
        List<Table.Cell> header = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            electrodeFields[i] = Math.max(names.indexOf(ELECTRODES.get(i)), names.indexOf(ELECTRODE_ALIASES.get(i)));
            for (String axis : AXES) {
                header.add(Table.cell(ELECTRODES.get(i) + axis));
            }
        }
        for (Quantity quantity : QUANTITIES) {
            for (int field = 0; field < names.size(); field++) {
                if (quantity.names.contains(bare(names.get(field)))) {
                    valueFields.add(field);
                    header.add(Table.cell(quantity.heading + " (" + unitOf(names.get(field), quantity.unit) + ")"));
                    break;
                }
            }
        }
        validField = names.indexOf("valid");
        unusedFields.addAll(IntStream.range(0, names.size())
                .filter(field -> field != validField
                        && !valueFields.contains(field)
                        && !ELECTRODES.contains(names.get(field))
                        && !ELECTRODE_ALIASES.contains(names.get(field)))
                .boxed()
                .toList());
        header.add(Table.cell("masked"));
        return header;
    }

    private List<Table.Cell> reading(List<String> fields) {
        requireFields(fields);
        List<Table.Cell> cells = new ArrayList<>();
        for (int field : electrodeFields) {
            double electrode = field < 0 ? 0 : number(fields.get(field));
            if (electrode != Math.rint(electrode) || electrode < 0 || electrode > places.size()) {
                throw fault("there is no electrode " + fields.get(field) + "; they are numbered 1 to " + places.size()
                        + ", and 0 is a remote one");
            }
            for (int axis = 0; axis < 3; axis++) {
                cells.add(Table.cell(electrode == 0 ? Double.NaN : places.get((int) electrode - 1)[axis]));
            }
        }

        for (int field : valueFields) {
            Numeral value = Numeral.parse(fields.get(field));
            cells.add(value == null ? Table.cell(fields.get(field)) : Table.cell(value.value()));
        }
        for (int field : unusedFields) {
            Numeral value = Numeral.parse(fields.get(field));
            // pyGIMLi writes 0 in the columns that it has not filled.
            if (value == null || value.value() != 0) {
                unused.add(names.get(field));
            }
        }
        if (fields.size() > names.size()) {
            unused.add("column " + (names.size() + 1));
        }
        cells.add(Table.cell(validField >= 0 && number(fields.get(validField)) == 0 ? 1 : 0));
        return cells;
    }

    private InputException fault(String message) {
        return InputException.of(Finding.error("damaged-file", "line " + line + " of " + file.name() + ": " + message)
                .withValue("line", line));
    }

    private void requireFields(List<String> fields) {
        if (fields.size() < names.size()) {
            throw fault(names.size() + " values (" + String.join(" ", names) + ") are expected, not " + fields.size()
                    + "; check the counts of electrodes and readings");
        }
    }

    private int requireCount(List<String> fields, String what) {
        if (count(fields) < 0) {
            throw fault("the number of " + what + " is expected, alone on its line, not "
                    + Notes.quote(String.join(" ", fields)));
        }
        return count(fields);
    }

    private double number(String field) {
        Numeral numeral = Numeral.parse(field);
        if (numeral == null) {
            throw fault(Notes.quote(field) + " is not a number");
        }
        return numeral.value();
    }

    /** Returns the whole number that stands alone on a line, or −1. */
    static int count(List<String> fields) {
        Numeral numeral = fields.size() == 1 ? Numeral.parse(fields.get(0)) : null;
        return numeral != null && numeral.mark() == 0 && numeral.value() >= 0 ? (int) numeral.value() : -1;
    }

    /** Returns the fields before any comment. */
    static List<String> fields(String line) {
        int comment = line.indexOf('#');
        List<String> fields = new ArrayList<>();
        StringTokenizer tokens =
                new StringTokenizer(comment < 0 ? line : line.substring(0, comment), " \t\u00a0\u001a");
        while (tokens.hasMoreTokens()) {
            fields.add(tokens.nextToken());
        }
        return fields;
    }

    /** Returns the words of a line that is all comment, in lower case. */
    static List<String> names(String line) {
        String text = line.strip();
        return text.startsWith("#")
                ? fields(text.substring(1).toLowerCase(Locale.ROOT).replace(" (", "("))
                : List.of();
    }

    static boolean areCoordinates(List<String> names) {
        for (String name : names) {
            if (!AXES.contains(bare(name))) {
                return false;
            }
        }
        return !names.isEmpty();
    }

    private static int unitStart(String name) {
        return name.indexOf('(') >= 0 ? name.indexOf('(') : name.indexOf('/', name.startsWith("u/i") ? 2 : 0);
    }

    private static String bare(String name) {
        return unitStart(name) < 0 ? name : name.substring(0, unitStart(name));
    }

    private String unitOf(String name, String usual) {
        String unit = unitStart(name) < 0
                ? usual
                : name.substring(unitStart(name) + 1).replace(")", "");
        if (Vocabulary.unit(unit) == null) {
            throw fault("the unit of " + Notes.quote(name) + " is not known");
        }
        return unit;
    }
}
