package org.sondage.testkit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;

/** The surveys on which providers are tried. Lengths are in metres. */
final class Surveys {
    private Surveys() {}

    static List<Geometry> schlumberger(int count) {
        return spread(count, halfAb -> Geometry.symmetric(halfAb, 0));
    }

    static List<Geometry> wenner(int count) {
        return spread(count, a -> Geometry.symmetric(1.5 * a, 0.5 * a));
    }

    static List<Geometry> polePole(int count) {
        return spread(count, a -> Geometry.of(Electrode.at(0), null, Electrode.at(a), null));
    }

    static List<Geometry> dipoleDipole(int count) {
        return spread(
                count, a -> Geometry.of(Electrode.at(0), Electrode.at(-a / 2), Electrode.at(a), Electrode.at(1.5 * a)));
    }

    /** Pole-pole readings within the top 10 m: hole to surface, hole to hole, and in one hole. */
    static List<Geometry> buried() {
        Electrode source = new Electrode(0, 0, 6);
        return Stream.of(Electrode.at(4), Electrode.at(40), new Electrode(15, 0, 8), new Electrode(0, 0, 2))
                .map(receiver -> Geometry.of(source, null, receiver, null))
                .toList();
    }

    /** The buried readings with their electrodes on the surface, as far apart as they were. */
    static List<Geometry> aboveBuried() {
        return buried().stream()
                .map(reading -> reading.terms().get(0))
                .map(term -> Math.hypot(term.offset(), term.receiverDepth() - term.sourceDepth()))
                .map(distance -> Geometry.of(Electrode.at(0), null, Electrode.at(distance), null))
                .toList();
    }

    /** Returns the items in another order, which is the same each time. */
    static <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(1));
        return copy;
    }

    /** Spacings from 1 to 300 m, even in the logarithm. */
    private static List<Geometry> spread(int count, DoubleFunction<Geometry> layout) {
        return IntStream.range(0, count)
                .mapToObj(i -> layout.apply(Math.pow(300, i / (count - 1.0))))
                .toList();
    }
}
