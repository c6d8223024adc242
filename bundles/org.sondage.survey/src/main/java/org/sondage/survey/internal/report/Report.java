package org.sondage.survey.internal.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.sondage.api.engine.Result;
import org.sondage.survey.Survey;
import org.sondage.survey.Surveys;

/** What a report says: an opening, and chapters that are made as they are asked for. */
public final class Report {
    /** A titled run of blocks, which begins a new page if it is a sounding's. */
    record Chapter(String title, boolean newPage, Supplier<List<Block>> blocks) {}

    private final String title;
    private final List<String> subtitles = new ArrayList<>();
    private final List<Chapter> chapters = new ArrayList<>();

    public Report(Surveys.Cover cover, Survey survey) {
        title = cover.words().get(Surveys.TITLE);
        cover.words().find(Surveys.SUBTITLE).filter(line -> !line.isBlank()).ifPresent(subtitles::add);
        subtitles.add(
                LocalDate.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.UK)));

        chapters.add(new Chapter("Summary", false, () -> Overview.summary(survey)));
        List<Block> pictures = survey.plates().stream()
                .<Block>map(plate -> new Block.Picture(plate.figure()))
                .toList();
        if (!pictures.isEmpty()) {
            String name = survey.maps().isEmpty() ? "Section" : survey.line() ? "Section and maps" : "Maps";
            chapters.add(new Chapter(name, false, () -> pictures));
        }
        int firstSounding = chapters.size() + 2;
        chapters.add(new Chapter("Stations", false, () -> List.of(Overview.stations(survey, firstSounding))));
        chapters.add(new Chapter("How to read this report", false, () -> Overview.guide(survey)));
        for (Result result : survey.results()) {
            chapters.add(new Chapter("Sounding " + result.sounding().name(), true, () -> SoundingPages.of(result)));
        }
        chapters.add(new Chapter("Technical appendix", true, () -> Appendix.of(survey, cover)));
    }

    String title() {
        return title;
    }

    List<String> subtitles() {
        return subtitles;
    }

    List<Chapter> chapters() {
        return chapters;
    }
}
