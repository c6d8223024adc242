package org.sondage.workbench.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TabSeparatedTest {
    @Test
    void textCannotBecomeAFormulaOrAnotherCell() {
        List<SheetColumn<String>> columns =
                List.of(SheetColumn.text("Name", name -> name), SheetColumn.number("Shift", 2, name -> -1.2345));

        assertThat(TabSeparated.of(columns, List.of("=1+1", " @A1", "\"=2\"", "a\t=3\n=4", "ВЭЗ-7")))
                .isEqualTo("""
                        Name\tShift
                        '=1+1\t-1.2345
                        ' @A1\t-1.2345
                        '"=2"\t-1.2345
                        a =3 =4\t-1.2345
                        ВЭЗ-7\t-1.2345
                        """);
    }
}
