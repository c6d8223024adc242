package org.sondage.cli.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sondage.api.Settings;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Result;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.CommandLines;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.survey.Survey;

/** The command lines that repeat a report and each of its results. */
final class Repetition {
    /** Flags of reading that concern particular soundings; a result's own command says them anew. */
    private static final Set<String> PER_SOUNDING = Set.of("sounding", "mask");

    private final Invocation invocation;
    private final Survey survey;
    private final Set<Integer> stored;
    private final List<String> readingFlags = new ArrayList<>();
    private final Map<String, Long> soundingsInFile;

    Repetition(Engine engine, Invocation invocation, Survey survey, Set<Integer> stored) {
        this.stored = stored;
        this.invocation = invocation;
        this.survey = survey;
        Settings given = invocation.settings().only(DataOptions.settings(engine));
        for (String key : given.keys()) {
            if (!PER_SOUNDING.contains(key)) {
                given.texts(key).forEach(text -> readingFlags.add("--" + key + "=" + text));
            }
        }
        soundingsInFile = survey.results().stream()
                .collect(Collectors.groupingBy(result -> result.sounding().source(), Collectors.counting()));
    }

    String whole() {
        return CommandLines.quote(invocation.arguments());
    }

    /** Returns the command for one station, or none if its neighbours took part or its model was stored. */
    String of(int station) {
        if (survey.tied().contains(station) || stored.contains(station)) {
            return "";
        }
        Result result = survey.results().get(station);
        Sounding sounding = result.sounding();
        String start = invocation.settings().texts("start").stream().reduce("", (first, last) -> last);
        List<String> arguments = new ArrayList<>(CommandLines.invert(file(sounding), sounding, result.recipe(), start));
        // A sounding that is alone in one of several files may bear the name of that file, which is not its own.
        int flag = arguments.indexOf("--sounding");
        if (flag > 0
                && soundingsInFile.getOrDefault(sounding.source(), 0L) == 1
                && invocation.settings().texts("sounding").isEmpty()) {
            arguments.subList(flag, flag + 2).clear();
        }
        arguments.addAll(readingFlags);
        return CommandLines.quote(arguments);
    }

    private String file(Sounding sounding) {
        return invocation.operands().size() == 1 ? invocation.operands().get(0) : sounding.source();
    }
}
