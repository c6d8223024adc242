package org.sondage.workbench.internal.section;

import java.util.List;
import org.sondage.api.Setting;

/** What the user says in the Section view of how the stations lie, in the words of its fields. */
final class SectionSettings {

    private static final Setting<Double> SPACING = Setting.number(
                    "spacing", "the distance between stations in the order of the list, in place of their coordinates")
            .withUnit("m")
            .withRange(1e-3, 1e7);
    private static final Setting<String> THROUGH =
            Setting.text("through", "the names of the stations on the line, in their order, with commas between");
    private static final Setting<Double> DEPTH =
            Setting.number("depth", "where the section ends").withUnit("m").withRange(0.1, 1e6);

    static final List<Setting<?>> ALL = List.of(SPACING, THROUGH, DEPTH);

    private SectionSettings() {}
}
