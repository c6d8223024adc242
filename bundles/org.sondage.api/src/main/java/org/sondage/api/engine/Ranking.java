package org.sondage.api.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The results of several methods on one sounding, in order of merit: by chi², with those whose model contradicts what
 * the user gave after those that obey, and failures last. Results that are the same to rounding share a rank, since
 * their agreement is that of one algorithm with itself and no evidence. Results are known by their index. Immutable.
 */
public final class Ranking {
    /** Relative differences below this vanish in the four digits to which a model is ever quoted. */
    private static final double ROUNDING = 1e-4;

    private final List<Result> results;
    private final List<List<Integer>> groups;

    private Ranking(List<Result> results) {
        this.results = List.copyOf(results);
        List<Integer> order = IntStream.range(0, results.size())
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> !results.get(i).isOk())
                        .thenComparing(this::disobeys)
                        .thenComparingDouble(i ->
                                results.get(i).isOk() ? results.get(i).fit().chiSquared() : 0))
                .toList();
        List<List<Integer>> found = new ArrayList<>();
        for (int index : order) {
            found.stream()
                    .filter(group -> areAlike(group.get(0), index))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(index), () -> found.add(new ArrayList<>(List.of(index))));
        }
        groups = found.stream().map(group -> group.stream().sorted().toList()).toList();
    }

    /** Ranks results. */
    public static Ranking of(List<Result> results) {
        return new Ranking(results);
    }

    /** Returns the results that are the same as each other, the best first, and each group in the order given. */
    public List<List<Integer>> groups() {
        return groups;
    }

    /** Returns all results, the best first. */
    public List<Integer> order() {
        return groups.stream().flatMap(List::stream).toList();
    }

    /** Returns a result's rank from 1. After three that share the rank 2 comes the rank 5. */
    public int rank(int index) {
        return order().indexOf(groupOf(index).get(0)) + 1;
    }

    /** Returns a result with those that are the same as it. */
    public List<Integer> groupOf(int index) {
        return groups.stream()
                .filter(group -> group.contains(index))
                .findFirst()
                .orElseThrow();
    }

    /** Returns whether a result's model contradicts the layer count, a fixed value or a bound of its recipe. */
    public boolean disobeys(int index) {
        Result result = results.get(index);
        return result.isOk()
                && !result.recipe().constraints().brokenBy(result.earth()).isEmpty();
    }

    private boolean areAlike(int first, int second) {
        Result one = results.get(first);
        Result other = results.get(second);
        return one.isOk()
                && other.isOk()
                && disobeys(first) == disobeys(second)
                && agree(one.fit().predicted(), other.fit().predicted())
                && agree(one.earth().resistivities(), other.earth().resistivities())
                && agree(one.earth().thicknesses(), other.earth().thicknesses());
    }

    private static boolean agree(double[] one, double[] other) {
        return one.length == other.length
                && IntStream.range(0, one.length)
                        .allMatch(i -> Math.abs(one[i] - other[i]) <= ROUNDING * Math.abs(one[i]));
    }
}
