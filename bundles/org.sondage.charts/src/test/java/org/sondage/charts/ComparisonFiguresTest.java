package org.sondage.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.engine.Job;
import org.sondage.api.engine.Recipe;
import org.sondage.api.engine.Result;
import org.sondage.api.inversion.Constraints;
import org.sondage.charts.internal.format.SvgFormat;

class ComparisonFiguresTest {
    private static final Earth TWO_LAYERS = Earth.of(new double[] {200, 30}, new double[] {4});

    private static Result run(String method, Earth earth, String variant, Constraints constraints) {
        Result plain = Samples.result("VES 1", earth, Samples.schlumberger());
        return Result.of(
                new Job(plain.sounding(), Recipe.of(Selection.of(method)).withConstraints(constraints)),
                variant.isEmpty() ? plain.solution() : plain.solution().withVariant(variant),
                plain.fit());
    }

    private static List<Result> results() {
        return List.of(
                run("first", Samples.EARTH, "a shared front end", Constraints.none()),
                run("stubborn", TWO_LAYERS, "", Constraints.none().withLayerCount(3)),
                run("second", Samples.EARTH, "a shared front end", Constraints.none()),
                run("third", Samples.EARTH, "", Constraints.none()));
    }

    /** Returns all that a figure says, with the breaks between lines as spaces. */
    private static String words(Figure figure) throws IOException {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        new SvgFormat().write(figure, svg);
        return svg.toString(StandardCharsets.UTF_8).replaceAll("<[^>]*>", " ").replaceAll("[\\s\\u00a0]+", " ");
    }

    @Test
    void resultsThatAreTheSameShareOnePanelAndEachKeepsAMark() {
        Drawing drawing = Picture.of(Figures.comparison(results(), null)).drawing();

        assertThat(drawing.panels().stream().map(Panel::name).filter(name -> name.startsWith(Panel.DATA)))
                .containsExactly("data-0", "data-1");
        assertThat(drawing.marks().stream()
                        .filter(mark -> mark.kind() == Mark.Kind.RESULT)
                        .filter(mark -> mark.bounds()
                                .intersects(
                                        drawing.panel("data-0").orElseThrow().area()))
                        .map(Mark::index))
                .containsExactly(0, 2, 3);
    }

    @Test
    void panelsAndLegendsSayWhatRanAndWhoDidNotObey() throws IOException {
        for (Figure figure :
                List.of(Figures.comparison(results(), null), Figures.overlay(results(), List.of(0, 1, 2, 3), null))) {
            assertThat(words(figure))
                    .containsOnlyOnce("first, second [each: a shared front end] = third")
                    .containsOnlyOnce("stubborn (layers=3), did not obey");
        }
    }

    @Test
    void theCaptionOfOneResultSaysSoToo() throws IOException {
        assertThat(words(Figures.interpretation(results().get(0), null)))
                .contains("first [a shared front end]")
                .doesNotContain("obey");
        assertThat(words(Figures.interpretation(results().get(1), null))).contains("did not obey");
    }
}
