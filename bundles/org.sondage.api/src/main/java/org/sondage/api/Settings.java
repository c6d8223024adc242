package org.sondage.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values that a user gave, kept as typed and read through their {@link Setting}. Immutable. */
public final class Settings {
    private static final Settings NONE = new Settings(Map.of());

    private final Map<String, List<String>> values;

    private Settings(Map<String, List<String>> values) {
        this.values = values;
    }

    /** Returns settings in which nothing is given. */
    public static Settings none() {
        return NONE;
    }

    /** Returns a copy in which the key has this text, in place of any earlier. */
    public Settings with(String key, String text) {
        return withAll(key, List.of(text));
    }

    /** Returns a copy in which the setting has this value, in place of any earlier. */
    public <T> Settings with(Setting<T> setting, T value) {
        return with(setting.key(), setting.format(value));
    }

    /** Returns a copy in which the key has these texts; none removes it. */
    public Settings withAll(String key, List<String> texts) {
        Map<String, List<String>> copy = new LinkedHashMap<>(values);
        if (texts.isEmpty()) {
            copy.remove(key);
        } else {
            copy.put(key, List.copyOf(texts));
        }
        return new Settings(copy);
    }

    /** Returns these settings, with those of the other where these give none. */
    public Settings orElse(Settings other) {
        Map<String, List<String>> merged = new LinkedHashMap<>(other.values);
        merged.putAll(values);
        return new Settings(merged);
    }

    /** Returns only the values whose keys are among the given settings. */
    public Settings only(List<Setting<?>> declared) {
        Map<String, List<String>> kept = new LinkedHashMap<>(values);
        kept.keySet().retainAll(declared.stream().map(Setting::key).toList());
        return new Settings(kept);
    }

    /** Returns the keys given, in the order given. */
    public List<String> keys() {
        return List.copyOf(values.keySet());
    }

    /** Returns the texts given for a key. */
    public List<String> texts(String key) {
        return values.getOrDefault(key, List.of());
    }

    /** Returns whether the user gave this setting. */
    public boolean has(Setting<?> setting) {
        return values.containsKey(setting.key());
    }

    /** Returns the value given last, or else the default, or else nothing. */
    public <T> Optional<T> find(Setting<T> setting) {
        List<String> texts = texts(setting.key());
        return texts.isEmpty() ? setting.defaultValue() : Optional.of(setting.parse(texts.get(texts.size() - 1)));
    }

    /**
     * Returns the value given, or else the default.
     *
     * @throws InputException if there is neither
     */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow(() -> new InputException(setting.key() + " is needed: " + setting.help()));
    }

    /** Returns every value given for a repeatable setting. */
    public <T> List<T> all(Setting<T> setting) {
        return texts(setting.key()).stream().map(setting::parse).toList();
    }

    /**
     * Checks these values against what a provider declares.
     *
     * @throws InputException for an unknown key, with the known ones, or for a value that is not allowed
     */
    public void validateFor(Provider provider) {
        List<Setting<?>> declared = provider.settings();
        for (Map.Entry<String, List<String>> given : values.entrySet()) {
            Setting<?> setting = declared.stream()
                    .filter(candidate -> candidate.key().equals(given.getKey()))
                    .findFirst()
                    .orElseThrow(() -> unknown(given.getKey(), provider));
            try {
                given.getValue().forEach(setting::parse);
            } catch (InputException refused) {
                throw refused.at(provider.id());
            }
        }
    }

    private static InputException unknown(String key, Provider provider) {
        String known = provider.settings().stream().map(Setting::key).collect(Collectors.joining(", "));
        return new InputException(provider.id() + " has no setting '" + key + "'; "
                + (known.isEmpty() ? "it takes none" : "its settings are " + known));
    }

    /** Returns each value as {@code key=text}. */
    public List<String> assignments() {
        List<String> assignments = new ArrayList<>();
        values.forEach((key, texts) -> texts.forEach(text -> assignments.add(key + "=" + text)));
        return List.copyOf(assignments);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return String.join(", ", assignments());
    }
}
