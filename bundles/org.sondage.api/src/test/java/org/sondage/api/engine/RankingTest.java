package org.sondage.api.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sondage.api.Selection;
import org.sondage.api.earth.Earth;
import org.sondage.api.earth.Parameter;
import org.sondage.api.inversion.Constraints;
import org.sondage.api.inversion.Solution;
import org.sondage.api.survey.Geometry;
import org.sondage.api.survey.Reading;
import org.sondage.api.survey.Sounding;

class RankingTest {
    private static final Sounding SOUNDING =
            Sounding.of("V1", "schlumberger", List.of(Reading.of(Geometry.symmetric(2, 1), 10)));
    private static final Recipe RECIPE =
            Recipe.of(Selection.of("method")).withConstraints(Constraints.none().withFixed(Parameter.thickness(0), 5));

    private static Result result(double predicted, double below, double thickness) {
        Earth earth = Earth.of(new double[] {10, below}, new double[] {thickness});
        return Result.of(
                new Job(SOUNDING, RECIPE), Solution.of(earth), Fit.of(SOUNDING, new double[] {predicted}, 0.03));
    }

    @Test
    void theSameModelSharesARankAndAnEqualFitDoesNot() {
        Ranking ranking = Ranking.of(
                List.of(result(11, 50, 5), result(11, 70, 5), result(11 - 4e-7, 50 + 1e-6, 5), result(10.5, 20, 5)));

        assertThat(ranking.groups()).containsExactly(List.of(3), List.of(0, 2), List.of(1));
        assertThat(IntStream.range(0, 4).map(ranking::rank)).containsExactly(2, 4, 2, 1);
    }

    @Test
    void disobedienceAndFailureComeLast() {
        Result failed = Result.failed(new Job(SOUNDING, RECIPE), "broke");
        Ranking ranking = Ranking.of(List.of(failed, result(10, 50, 13), result(12, 50, 5), failed));

        assertThat(ranking.order()).containsExactly(2, 1, 0, 3);
        assertThat(ranking.disobeys(1)).isTrue();
    }
}
