package org.sondage.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.Numbers;
import org.sondage.api.Provider;
import org.sondage.api.Setting;
import org.sondage.api.engine.Catalog;

/** Lays out help in two columns. */
public final class HelpText {
    private static final int WIDTH = 100;
    private static final int COLUMN = 28;

    private HelpText() {}

    /** Returns a titled list of the installed providers of a kind, each with its settings. */
    public static List<String> providers(String title, Catalog catalog, Class<? extends Provider> kind) {
        List<String> lines = new ArrayList<>(List.of("", title + ", with their settings for --set:"));
        catalog.all(kind).forEach(entry -> lines.addAll(provider(entry.provider())));
        return lines;
    }

    public static List<String> provider(Provider provider) {
        List<String> lines = new ArrayList<>(entry(2, provider.id(), provider.summary()));
        for (Setting<?> setting : provider.settings()) {
            lines.addAll(entry(6, setting.key() + "=" + setting.placeholder(), describe(setting)));
        }
        return lines;
    }

    public static String describe(Setting<?> setting) {
        List<String> facts = new ArrayList<>();
        if (!setting.unit().isEmpty()) {
            facts.add(setting.unit());
        }
        if (setting.type() != Setting.Type.FRACTION) {
            setting.range()
                    .filter(range -> range.high() < 1e6)
                    .ifPresent(range -> facts.add(Numbers.text(range.low()) + " to " + Numbers.text(range.high())));
        }
        setting.defaultText().filter(text -> !text.equals("false")).ifPresent(text -> facts.add("default " + text));
        return setting.help() + (facts.isEmpty() ? "" : " (" + String.join("; ", facts) + ")");
    }

    /** Returns a term with its explanation wrapped beside it, or below it if the term is long. */
    public static List<String> entry(int indent, String term, String explanation) {
        String left = " ".repeat(indent) + term;
        List<String> lines = wrap(explanation, COLUMN);
        if (left.length() > COLUMN - 2) {
            lines.add(0, left);
        } else {
            lines.set(0, left + lines.get(0).substring(left.length()));
        }
        return lines;
    }

    /** Returns a phrase as a wrapped sentence. */
    public static List<String> paragraph(String phrase) {
        String sentence = phrase.isEmpty() ? phrase : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
        return wrap(sentence.endsWith(".") ? sentence : sentence + ".", 0);
    }

    private static List<String> wrap(String text, int margin) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(" ".repeat(margin));
        for (String word : text.split(" ", -1)) {
            if (line.length() > margin && line.length() + 1 + word.length() > WIDTH) {
                lines.add(line.toString());
                line.setLength(margin);
            }
            line.append(line.length() > margin ? " " : "").append(word);
        }
        lines.add(line.toString());
        return lines;
    }
}
