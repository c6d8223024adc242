package org.sondage.testkit.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sondage.api.Provider;
import org.sondage.api.Setting;
import org.sondage.api.Settings;
import org.sondage.testkit.Rule;
import org.sondage.testkit.Verdict;

/** The rules for a provider of any kind. */
public final class ProviderRules {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    private ProviderRules() {}

    /** Returns the rules, bound to a provider. */
    public static List<Rule> rules(Provider provider) {
        return List.of(
                new Check("has a well-formed id and a one-line summary", () -> identity(provider)),
                new Check("declares each setting once, with help and an allowed default", () -> settings(provider)));
    }

    private static void identity(Provider provider) {
        Check.require(
                ID.matcher(provider.id()).matches(),
                "the id '" + provider.id() + "' is not lower-case words joined by hyphens");
        Check.require(
                !provider.summary().isBlank()
                        && !LINE_BREAK.matcher(provider.summary()).find(),
                "the summary is not one line of text");
    }

    private static void settings(Provider provider) {
        Set<String> keys = new HashSet<>();
        for (Setting<?> setting : provider.settings()) {
            Check.require(keys.add(setting.key()), setting.key() + " is declared twice");
            Check.require(!setting.help().isBlank(), setting.key() + " has no help");
            setting.defaultText()
                    .ifPresent(text -> Check.require(
                            !Check.refuses(() -> setting.parse(text)),
                            "the default of " + setting.key() + " (" + text + ") is not " + setting.allowed()));
        }
    }

    /** Returns the settings with every default spelt out, which must change nothing. */
    static Settings withDefaults(Provider provider, Settings given) {
        Settings defaults = Settings.none();
        for (Setting<?> setting : provider.settings()) {
            if (setting.defaultText().isPresent()) {
                defaults = defaults.with(setting.key(), setting.defaultText().get());
            }
        }
        return given.orElse(defaults);
    }

    /**
     * Runs a call once for each other value of each choice and flag. It may refuse one, which may need another setting,
     * but not break on it. If it accepts none, nothing was tested.
     */
    static void tryAlternatives(Provider provider, Settings given, Consumer<Settings> call) {
        Settings current = withDefaults(provider, given);
        String excuse = "it has no choices or flags";
        boolean worked = false;
        for (Setting<?> setting : provider.settings()) {
            for (String word : setting.type() == Setting.Type.FLAG ? List.of("true", "false") : setting.choices()) {
                if (!current.texts(setting.key()).contains(word)) {
                    Verdict verdict = tryAlternative(() -> call.accept(given.with(setting.key(), word)));
                    excuse = "with " + setting.key() + "=" + word + " " + verdict.reason();
                    Check.require(verdict.status() != Verdict.Status.FAILED, excuse);
                    worked |= verdict.status() == Verdict.Status.PASSED;
                }
            }
        }
        if (!worked) {
            throw Check.notApplicable(excuse);
        }
    }

    private static Verdict tryAlternative(Runnable call) {
        return new Check("an alternative", () -> {
                    if (Check.refuses(call)) {
                        throw Check.notApplicable("it refuses the test case");
                    }
                })
                .check();
    }
}
