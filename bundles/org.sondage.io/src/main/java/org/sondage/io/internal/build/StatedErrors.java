package org.sondage.io.internal.build;

import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Unit;

/** Turns a column of errors into fractions of the value. */
final class StatedErrors {
    private enum Form {
        FRACTION("a fraction of the value"),
        PERCENT("per cent of the value"),
        ABSOLUTE("being in the unit of the value"),
        LOGARITHMIC("the standard deviation of the logarithm");

        private final String words;

        Form(String words) {
            this.words = words;
        }
    }

    private final GridColumn errors;
    private final GridColumn values;
    private final Form form;

    StatedErrors(GridColumn errors, GridColumn values, int rows, Notes notes) {
        this.errors = errors;
        this.values = values;
        form = formWithoutUnit(rows);
        boolean ours = form == Form.FRACTION && errors.role() == Role.ERROR;
        if (errors.firstUnit() == null && !ours) {
            notes.add(
                    "error-unit-assumed",
                    Notes.quote(errors.title()) + " has no unit, and is read as " + form.words
                            + "; if that is wrong, write (%) or (ohm m) in its heading");
        }
    }

    private Form formWithoutUnit(int rows) {
        if (values.heading().logBase() != 0) {
            return Form.LOGARITHMIC;
        }
        Sample own = new Sample(rows, row -> Math.log(errors.written(row)));
        Sample relative = new Sample(rows, row -> Math.log(errors.written(row) / Math.abs(values.written(row))));
        boolean small = !(own.median() >= Math.log(0.5));
        if (small && errors.role() == Role.ERROR) {
            return Form.FRACTION;
        }
        if (relative.spread() < 0.7 * own.spread()
                || (errors.role() == Role.DEVIATION && relative.median() < Math.log(0.5) && !small)) {
            return Form.ABSOLUTE;
        }
        return small ? Form.FRACTION : Form.PERCENT;
    }

    /**
     * Returns the relative error of a row, or NaN.
     *
     * @param resistivity the apparent resistivity of the row
     * @param resistance its V/I, or NaN
     */
    double at(int row, double resistivity, double resistance) {
        double error = errors.written(row);
        Unit unit = errors.unit(row);
        if (unit != null) {
            double whole = switch (unit.dimension()) {
                case RATIO -> 1;
                case RESISTIVITY -> resistivity;
                case RESISTANCE -> resistance;
                default -> values.role().takes(unit) ? values.value(row, unit.size()) : Double.NaN;
            };
            return error * unit.size() / Math.abs(whole);
        }
        return switch (form) {
            case FRACTION -> error;
            case PERCENT -> error / 100;
            case ABSOLUTE -> error / Math.abs(values.written(row));
            case LOGARITHMIC -> error * Math.log(values.heading().logBase());
        };
    }
}
