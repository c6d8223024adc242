package org.sondage.cli.internal.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.Setting;
import org.sondage.api.command.Command;
import org.sondage.api.command.Invocation;
import org.sondage.api.engine.Engine;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Inversion;
import org.sondage.api.io.Dataset;
import org.sondage.api.io.OutputFolder;
import org.sondage.api.survey.Sounding;
import org.sondage.cli.internal.options.DataOptions;
import org.sondage.cli.internal.options.RecipeOptions;
import org.sondage.cli.internal.options.Remedies;
import org.sondage.cli.internal.output.HelpText;
import org.sondage.export.OutputFiles;
import org.sondage.json.Json;
import org.sondage.output.FileNames;

/** {@code sondage compare}. */
@Component
public final class CompareCommand implements Command {
    private static final Setting<Boolean> FIGURES =
            Setting.flag("figures", "also draw each method on its own, with its intermediate results");

    private final Engine engine;

    @Activate
    public CompareCommand(@Reference Engine engine) {
        this.engine = engine;
    }

    @Override
    public String id() {
        return "compare";
    }

    @Override
    public String summary() {
        return "run several methods on a sounding, rank them and draw them side by side";
    }

    @Override
    public String operands() {
        return "FILE";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "sondage compare examples/gai-shan.csv --truth examples/gai-shan.json",
                "sondage compare examples/csir.csv --methods layered,smooth,smooth:blocky=true",
                "sondage compare examples/csir.csv --methods layered:layers=2,layered:forward=quadrature");
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(List.of(Lineup.METHODS));
        settings.addAll(Truth.SETTINGS);
        settings.add(Answers.ANSWER);
        settings.add(FIGURES);
        settings.addAll(RecipeOptions.settings());
        settings.addAll(DataOptions.settings(engine));
        return settings;
    }

    @Override
    public List<String> details() {
        return HelpText.providers("Methods", engine.catalog(), Inversion.class);
    }

    @Override
    public Outcome run(Invocation invocation) throws IOException {
        Lineup lineup = new Lineup(engine, invocation.settings());
        Optional<Truth> truth = Truth.of(engine, invocation.settings());
        Dataset dataset = DataOptions.read(engine, invocation);
        List<Sounding> soundings = dataset.soundings();
        Answers answers = Answers.of(engine, invocation.settings(), dataset);
        Optional<OutputFolder> named = invocation.output();
        List<Comparison> comparisons = compare(invocation, soundings, lineup, answers, truth);
        List<Result> all =
                comparisons.stream().flatMap(one -> one.results().stream()).toList();
        if (all.stream().allMatch(result -> result.status() == Result.Status.REFUSED)) {
            throw InputException.of(all.get(0).error().orElseThrow())
                    .at(all.get(0).sounding().source());
        }
        comparisons.forEach(comparison -> show(invocation, comparison, soundings.size() > 1));
        Json.Content document = json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("results");
            for (Comparison comparison : comparisons) {
                comparison.writeJson(json);
            }
            json.writeEndArray();
            json.writeEndObject();
        };
        if (invocation.json()) {
            Json.print(invocation.out(), document);
        }
        if (named.isPresent() || !invocation.json()) {
            OutputFiles files = new OutputFiles(engine.catalog(), invocation.outputOrNew());
            if (all.stream().noneMatch(Result::isOk)) {
                files.folder().markFailed();
            }
            files.json("comparison", document);
            save(invocation, comparisons, files, named.isPresent());
        }
        return all.stream().allMatch(Result::isOk) ? Outcome.DONE : Outcome.PARTLY_FAILED;
    }

    private List<Comparison> compare(
            Invocation invocation, List<Sounding> soundings, Lineup lineup, Answers answers, Optional<Truth> truth) {
        Set<Finding> leftOut = new LinkedHashSet<>();
        List<Job> jobs = new ArrayList<>();
        int[] firstJob = new int[soundings.size() + 1];
        for (int s = 0; s < soundings.size(); s++) {
            Sounding sounding = soundings.get(s);
            lineup.recipesFor(sounding, leftOut::add).forEach(recipe -> jobs.add(new Job(sounding, recipe)));
            firstJob[s + 1] = jobs.size();
            if (firstJob[s + 1] == firstJob[s]) {
                throw new InputException("no installed method applies to sounding " + sounding.name() + ": "
                        + leftOut.stream().map(Remedies::say).collect(Collectors.joining("; ")));
            }
        }
        leftOut.forEach(invocation::tell);
        Result[] results = new Result[jobs.size()];
        engine.invertAll(
                jobs,
                RecipeOptions.threads(invocation.settings()),
                invocation.progress(),
                (result, index) -> results[index] = result);
        List<Result> finished = List.of(results);
        List<Comparison> comparisons = new ArrayList<>();
        for (int s = 0; s < soundings.size(); s++) {
            List<Result> entries = new ArrayList<>(finished.subList(firstJob[s], firstJob[s + 1]));
            entries.addAll(answers.judge(engine, soundings.get(s), lineup.common()));
            comparisons.add(new Comparison(
                    entries,
                    engine.examine(
                            soundings.get(s),
                            RecipeOptions.timeout(invocation.settings()).orElse(null)),
                    truth));
        }
        return comparisons;
    }

    private static void show(Invocation invocation, Comparison comparison, boolean oneOfSeveral) {
        if (!invocation.json()) {
            comparison.print(invocation.out());
        }
        List<Finding> findings = new ArrayList<>(comparison.onData());
        for (Result result : comparison.results()) {
            comparison.ownFindings(result).forEach(finding -> findings.add(finding.at(result.label())));
        }
        findings.forEach(finding ->
                invocation.tell(oneOfSeveral ? finding.at(comparison.sounding().name()) : finding));
    }

    private static void save(Invocation invocation, List<Comparison> comparisons, OutputFiles files, boolean inFull)
            throws IOException {
        boolean figures = invocation.settings().get(FIGURES);
        FileNames names = new FileNames();
        for (Comparison comparison : comparisons) {
            Sounding sounding = comparison.sounding();
            String stem = names.claim(comparisons.size() == 1 ? sounding.title() : sounding.name());
            OutputFiles own = files.about(stem);
            if (inFull || figures) {
                comparison.saveMethods(own, stem, figures);
            }
            Path figure = comparison.save(own, stem);
            // A run with no model at all may yet be held back.
            if (comparison.results().stream().anyMatch(Result::isOk)) {
                invocation.inform("Saved " + figure);
            }
        }
    }
}
