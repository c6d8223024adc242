package org.sondage.io.internal.build;

import java.util.Set;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Word;

/** A crew's column that says which readings to leave out, or which to use. */
final class Marks {
    private static final Set<String> DENIALS =
            Set.of("no", "n", "nao", "non", "nein", "нет", "tidak", "false", "f", "falso", "faux", "falsch", "ложь");
    private static final Set<String> APPROVALS = Set.of(
            "ok", "good", "keep", "use", "valid", "accept", "accepted", "pass", "passed", "kept", "used", "included");
    private static final Set<String> ASSENTS = Set.of("yes", "y", "si", "sim", "oui", "ja", "да", "ya", "true", "x");

    private Marks() {}

    /** Returns whether a column holds marks that can be followed. Ticks beside empty cells admit who knows what. */
    static boolean areIn(GridColumn column, int rows) {
        if (column.role() != Role.MASKED && column.role() != Role.ADMITTED) {
            return false;
        }
        boolean denies = false;
        boolean admitsAll = true;
        for (int row = 0; row < rows; row++) {
            // A count, as of rejected stacks, is no mark.
            if (column.written(row) > 1 || Math.abs(column.written(row) - Math.rint(column.written(row))) > 0) {
                return false;
            }
            String word = Word.spell(column.text(row));
            denies |= excludes(column, row);
            admitsAll &= column.written(row) == 1 || ASSENTS.contains(word) || APPROVALS.contains(word);
        }
        return column.role() == Role.MASKED || denies || admitsAll;
    }

    static boolean excludes(GridColumn marks, int row) {
        String word = Word.spell(marks.text(row));
        if (marks.role() == Role.ADMITTED) {
            return marks.written(row) == 0 || DENIALS.contains(word);
        }
        return marks.written(row) > 0
                || (!marks.text(row).isEmpty() && !DENIALS.contains(word) && !APPROVALS.contains(word));
    }
}
