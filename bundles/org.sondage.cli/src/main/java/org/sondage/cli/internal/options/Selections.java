package org.sondage.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sondage.api.InputException;
import org.sondage.api.Selection;
import org.sondage.api.Settings;

/** Reads providers with their settings as users write them: {@code smooth,smooth:blocky=true}. */
public final class Selections {
    /** A value may hold colons and commas itself, as a range or a list does, so these look at what follows. */
    private static final Pattern BEFORE_SETTING = Pattern.compile(":(?=[a-z][a-z0-9.-]*=)");

    private static final Pattern BEFORE_ID = Pattern.compile(",\\s*(?=\\p{L}[\\p{L}\\p{N}._-]*\\s*(,|:|$))|,\\s*$");

    private Selections() {}

    /** Reads {@code ID[:KEY=VALUE]...}. */
    public static Selection one(String text) {
        List<String> parts = BEFORE_SETTING.splitAsStream(text.strip()).toList();
        String id = parts.isEmpty() ? "" : parts.get(0);
        if (id.isEmpty() || id.contains(":")) {
            throw new InputException("'" + text + "' must be an id, or ID:KEY=VALUE with settings");
        }
        return new Selection(id, assignments(parts.subList(1, parts.size())));
    }

    /** Reads a list of these, separated by commas. */
    public static List<Selection> list(String text) {
        List<Selection> selections = new ArrayList<>();
        BEFORE_ID.splitAsStream(text).forEach(part -> selections.add(one(part)));
        return selections.isEmpty() ? List.of(one(text)) : selections;
    }

    /** Reads {@code KEY=VALUE} texts; a key that is repeated keeps each value. */
    public static Settings assignments(List<String> texts) {
        Settings settings = Settings.none();
        for (String text : texts) {
            int equals = text.indexOf('=');
            if (equals < 1) {
                throw new InputException("'" + text + "' must be KEY=VALUE");
            }
            String key = text.substring(0, equals).strip().toLowerCase(Locale.ROOT);
            List<String> values = new ArrayList<>(settings.texts(key));
            values.add(text.substring(equals + 1));
            settings = settings.withAll(key, values);
        }
        return settings;
    }
}
