package org.sondage.survey.internal.run;

import java.util.List;
import java.util.stream.Stream;

/** Lists names in a sentence. */
public final class Names {
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** Returns the distinct names, or the first of them and how many more there are. */
    public static String list(Stream<String> names) {
        List<String> all = names.distinct().toList();
        int shown = Math.min(MOST_LISTED, all.size());
        return String.join(", ", all.subList(0, shown))
                + (shown < all.size() ? " and " + (all.size() - shown) + " more" : "");
    }
}
