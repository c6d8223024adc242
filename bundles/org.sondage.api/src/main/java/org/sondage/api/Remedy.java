package org.sondage.api;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A setting with which a user can answer a {@link Finding}. Each host words it in its own way: the command line as a
 * flag, the workbench as a control, and a client's report not at all. Immutable.
 */
public final class Remedy {
    private final String purpose;
    private final String provider;
    private final String setting;
    private final String value;

    private Remedy(String purpose, String provider, String setting, String value) {
        this.purpose = purpose;
        this.provider = provider;
        this.setting = setting;
        this.value = value;
    }

    /**
     * Returns a remedy by an option of reading or of the recipe, such as {@code array}, {@code columns}, {@code mask},
     * {@code layers} or {@code segments}.
     *
     * @param purpose the words that lead up to it, such as {@code to apply no shift} or {@code if they are AB/2}
     */
    public static Remedy of(String purpose, String setting) {
        return new Remedy(purpose, "", setting, "");
    }

    /** Returns a remedy by a setting of the inversion, the forward model or the array with this id. */
    public static Remedy ofProvider(String purpose, String provider, String setting) {
        return new Remedy(purpose, provider, setting, "");
    }

    /** Returns a copy that proposes a value, as a user would type it. */
    public Remedy withValue(String text) {
        return new Remedy(purpose, provider, setting, text);
    }

    /** Returns the words that lead up to it, which may be none. */
    public String purpose() {
        return purpose;
    }

    /** Returns the id of the provider whose setting it is, or nothing for an option of reading or of the recipe. */
    public Optional<String> provider() {
        return provider.isEmpty() ? Optional.empty() : Optional.of(provider);
    }

    /** Returns the key of the setting. */
    public String setting() {
        return setting;
    }

    /** Returns the value proposed, or nothing if the user must choose it or the setting is a switch. */
    public Optional<String> value() {
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Remedy remedy
                && purpose.equals(remedy.purpose)
                && provider.equals(remedy.provider)
                && setting.equals(remedy.setting)
                && value.equals(remedy.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(purpose, provider, setting, value);
    }

    @Override
    public String toString() {
        return (provider.isEmpty() ? "" : provider + ".") + setting + (value.isEmpty() ? "" : "=" + value);
    }
}
