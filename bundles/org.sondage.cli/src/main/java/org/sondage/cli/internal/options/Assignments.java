package org.sondage.cli.internal.options;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sondage.api.InputException;
import org.sondage.api.Provider;
import org.sondage.api.Selection;
import org.sondage.api.Setting;
import org.sondage.api.Settings;

/**
 * Hands out the values of {@code --set}. {@code KEY=VALUE} goes to every provider in use that has the setting, and
 * {@code ID.KEY=VALUE} to one of them. A value that nobody takes is an error.
 */
public final class Assignments {
    /** The flag. */
    public static final Setting<String> SET = Setting.text(
                    "set", "a setting of a provider in use; ID.KEY=VALUE says which one")
            .withPlaceholder("KEY=VALUE")
            .repeatable();

    private final Settings given;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> offered = new LinkedHashMap<>();

    /** Takes the values of {@code --set} from a command's settings. */
    public Assignments(Settings flags) {
        given = Selections.assignments(flags.all(SET));
    }

    /** Returns the selection with the values meant for its provider; its own win. */
    public Selection applyTo(Selection selection, Provider provider) {
        Settings values = Settings.none();
        for (Setting<?> setting : provider.settings()) {
            for (String key : List.of(setting.key(), provider.id() + "." + setting.key())) {
                if (!given.texts(key).isEmpty()) {
                    values = values.withAll(setting.key(), given.texts(key));
                    taken.add(key);
                }
            }
        }
        String keys = provider.settings().stream().map(Setting::key).collect(Collectors.joining(", "));
        offered.put(provider.id(), keys.isEmpty() ? "none" : keys);
        Settings all = selection.settings().orElse(values);
        all.validateFor(provider);
        return new Selection(selection.id(), all);
    }

    /** Refuses a value that no provider took, and lists the settings that there are. */
    public void requireAllTaken() {
        for (String key : given.keys()) {
            if (!taken.contains(key)) {
                throw new InputException("unknown setting '" + key + "'; "
                        + offered.entrySet().stream()
                                .map(provider -> provider.getKey() + " has " + provider.getValue())
                                .collect(Collectors.joining("; ")));
            }
        }
    }
}
