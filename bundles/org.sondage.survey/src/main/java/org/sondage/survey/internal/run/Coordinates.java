package org.sondage.survey.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Sounding;
import org.sondage.api.survey.Station;

/**
 * Gives soundings the coordinates that a second file lists. Names match exactly; or else but for case, spaces and
 * punctuation; or else by their number, as {@code VES 07} and {@code 7} do. A looser match must be the only one.
 */
final class Coordinates {
    private static final Pattern ONE_NUMBER = Pattern.compile("\\D*0*(\\d+)\\D*");

    private Coordinates() {}

    /** Returns the soundings with their stations; what the list gives replaces what their own files gave. */
    static List<Sounding> apply(List<Sounding> soundings, List<Sounding> listed, String file, Consumer<Finding> warn) {
        List<Sounding> unused = new ArrayList<>(listed.stream()
                .filter(entry -> !entry.station().equals(Station.unknown()))
                .toList());
        if (unused.isEmpty()) {
            throw new InputException(file + " gives no coordinates; it needs a column of station names, "
                    + "and x and y or latitude and longitude");
        }
        Map<Integer, Sounding> matches = new HashMap<>();
        match(soundings, unused, matches, name -> name);
        match(soundings, unused, matches, Coordinates::plain);
        Set<Integer> byName = Set.copyOf(matches.keySet());
        match(soundings, unused, matches, Coordinates::number);
        if (matches.isEmpty()) {
            throw new InputException("no station of " + file + " ("
                    + Names.list(unused.stream().map(Sounding::name)) + ") is named like a sounding ("
                    + Names.list(soundings.stream().map(Sounding::name)) + ")");
        }
        List<Sounding> placed = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        List<String> guessed = new ArrayList<>();
        for (int i = 0; i < soundings.size(); i++) {
            Sounding sounding = soundings.get(i);
            Sounding entry = matches.get(i);
            placed.add(entry == null ? sounding : sounding.withStation(merge(sounding.station(), entry.station())));
            if (entry == null) {
                missing.add(sounding.name());
            } else if (!byName.contains(i)) {
                guessed.add(sounding.name() + " = " + entry.name());
            }
        }
        if (!guessed.isEmpty()) {
            warn.accept(Finding.warning(
                    "stations-matched-by-number",
                    "stations of " + file + " were matched by their numbers: " + Names.list(guessed.stream())));
        }
        if (!missing.isEmpty()) {
            warn.accept(
                    Finding.warning("stations-not-listed", file + " does not list " + Names.list(missing.stream())));
        }
        return placed;
    }

    /** Pairs the soundings and entries, of those still single, that share a key with each other alone. */
    private static void match(
            List<Sounding> soundings,
            List<Sounding> unused,
            Map<Integer, Sounding> matches,
            Function<String, String> key) {
        Map<String, List<Sounding>> entries =
                unused.stream().collect(Collectors.groupingBy(entry -> key.apply(entry.name())));
        Map<String, List<Integer>> single = IntStream.range(0, soundings.size())
                .boxed()
                .filter(i -> !matches.containsKey(i))
                .collect(Collectors.groupingBy(i -> key.apply(soundings.get(i).name())));
        Set<String> paired = new HashSet<>();
        single.forEach((shared, indices) -> {
            List<Sounding> candidates = entries.getOrDefault(shared, List.of());
            if (!shared.isEmpty() && indices.size() == 1 && candidates.size() == 1) {
                matches.put(indices.get(0), candidates.get(0));
                paired.add(shared);
            }
        });
        unused.removeIf(entry -> paired.contains(key.apply(entry.name())));
    }

    /** Keeps what parts two numbers, so that 1.2 is not 12. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .replaceAll("(?<!\\d) | (?!\\d)", "");
    }

    private static String number(String name) {
        Matcher matcher = ONE_NUMBER.matcher(name);
        return matcher.matches() ? matcher.group(1) : "";
    }

    /** A listed place replaces the sounding's own of either kind, which would otherwise compete with it. */
    private static Station merge(Station own, Station listed) {
        Station place = listed.x().isPresent() || listed.latitude().isPresent() ? listed : own;
        return place.withElevation(listed.elevation().orElse(own.elevation().orElse(Double.NaN)));
    }
}
