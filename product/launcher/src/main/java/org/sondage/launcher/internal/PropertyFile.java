package org.sondage.launcher.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import org.sondage.launcher.LaunchException;

/** A properties file in UTF-8 whose values may be lists of words. */
final class PropertyFile {
    private final Path file;
    private final SortedMap<String, String> values = new TreeMap<>();

    PropertyFile(Path file) {
        this.file = file;
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(read(file)));
        } catch (IOException | IllegalArgumentException e) {
            throw new LaunchException("cannot read " + file + ": " + e.getMessage(), e);
        }
        for (String key : properties.stringPropertyNames()) {
            values.put(key, properties.getProperty(key).strip());
        }
    }

    /** Reads a text file, without the byte order mark that some editors put first. */
    static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    /** Splits at commas and white space. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, ", \t"); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    String text(String key) {
        return values.getOrDefault(key, "");
    }

    List<String> list(String key) {
        return words(text(key));
    }

    /** Returns the entries whose keys begin with a prefix, by the rest of the key. */
    SortedMap<String, String> under(String prefix) {
        SortedMap<String, String> found = new TreeMap<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            if (entry.getKey().startsWith(prefix)) {
                found.put(entry.getKey().substring(prefix.length()), entry.getValue());
            }
        }
        return found;
    }

    /** Refuses a mistyped key. A known key that ends in a dot stands for all that begin with it. */
    void allowOnly(String... known) {
        for (String key : values.keySet()) {
            boolean allowed = false;
            for (String name : known) {
                allowed |= name.endsWith(".") ? key.startsWith(name) : key.equals(name);
            }
            if (!allowed) {
                throw new LaunchException(
                        file + ": unknown key '" + key + "'; the keys are " + String.join(", ", known));
            }
        }
    }
}
