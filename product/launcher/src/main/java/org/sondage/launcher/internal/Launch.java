package org.sondage.launcher.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sondage.launcher.LaunchException;

/**
 * What one start of an installation asks for.
 *
 * @param features the features to start, or none for the site's choice
 * @param pluginFolders drop-in folders beside the installation's and the user's
 * @param userFolder the folder that holds the user's {@code plugins}
 * @param words the command and its arguments, or none if every bundle is wanted
 */
public record Launch(List<String> features, List<Path> pluginFolders, Path userFolder, List<String> words) {
    /** Reads a command line. All but {@code --feature} and {@code --plugins} is left for the command to judge. */
    static Launch of(String... arguments) {
        List<String> features = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        List<String> words = new ArrayList<>();
        boolean options = true;
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            options &= !argument.equals("--");
            int equals = argument.indexOf('=');
            String name = equals < 0 ? argument : argument.substring(0, equals);
            if (!options || !(name.equals("--feature") || name.equals("--plugins"))) {
                words.add(argument);
                continue;
            }
            if (equals < 0 && ++i == arguments.length) {
                throw new LaunchException(name + " needs a value");
            }
            String value = equals < 0 ? arguments[i] : argument.substring(equals + 1);
            if (name.equals("--feature")) {
                features.addAll(PropertyFile.words(value));
            } else {
                folders.add(Path.of(value));
            }
        }
        return new Launch(features, folders, defaultUserFolder(), words);
    }

    /** Returns {@code SONDAGE_USER_DIR} if that is set, and else {@code ~/.sondage}. */
    public static Path defaultUserFolder() {
        String chosen = System.getenv().getOrDefault("SONDAGE_USER_DIR", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        String home = System.getenv().getOrDefault("HOME", "");
        return Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".sondage");
    }

    /** Returns the command, or an empty string if there is none. */
    String command() {
        int position = 0;
        while (position < words.size() && words.get(position).startsWith("-")) {
            position += words.get(position).equals("--out") ? 2 : 1;
        }
        return position < words.size() ? words.get(position) : "";
    }

    /** Returns whether the command line holds a command or an option of this name. */
    boolean mentions(String name) {
        if (!name.startsWith("-")) {
            return command().equals(name);
        }
        for (String word : words) {
            if (word.startsWith(name) && (word.length() == name.length() || word.charAt(name.length()) == '=')) {
                return true;
            }
        }
        return false;
    }
}
