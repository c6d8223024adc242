package org.sondage.api;

/**
 * A provider that the user picked, with the settings given for it.
 *
 * @param id the provider's id
 * @param settings the values given
 */
public record Selection(String id, Settings settings) {
    /** Picks a provider with its default settings. */
    public static Selection of(String id) {
        return new Selection(id, Settings.none());
    }

    /** Returns a copy with one more setting, written as a user would type it. */
    public Selection with(String key, String text) {
        return new Selection(id, settings.with(key, text));
    }

    /** Returns the id, and the settings in brackets if there are any. */
    @Override
    public String toString() {
        return settings.keys().isEmpty() ? id : id + " (" + settings + ")";
    }
}
