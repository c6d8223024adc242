package org.sondage.cli.internal.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.InputException;
import org.sondage.api.Selection;

class SelectionsTest {
    @Test
    void aListTellsIdsFromColonsAndCommasInValues() {
        assertThat(Selections.list("smooth, bayes:range=10:50:steps=9,mine:depths=1,2,sis"))
                .containsExactly(
                        Selection.of("smooth"),
                        Selection.of("bayes").with("range", "10:50").with("steps", "9"),
                        Selection.of("mine").with("depths", "1,2"),
                        Selection.of("sis"));
    }

    @Test
    void aSettingNeedsItsKey() {
        assertThatThrownBy(() -> Selections.one("smooth:blocky")).hasMessageContaining("ID:KEY=VALUE");
        assertThatThrownBy(() -> Selections.list("")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Selections.assignments(List.of("blocky"))).hasMessageContaining("KEY=VALUE");
    }
}
