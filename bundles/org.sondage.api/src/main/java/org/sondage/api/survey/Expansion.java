package org.sondage.api.survey;

import java.util.ArrayList;
import java.util.List;
import org.sondage.api.InputException;

/** Expands a current pair and a potential pair into the terms of 2π·(V_M − V_N)/I. */
final class Expansion {
    /** An electrode with its sign, or an ideal dipole, which is minus the derivative along its azimuth. */
    private record Pole(Electrode place, double sign, boolean ideal, double azimuth) {}

    private final List<Term> terms = new ArrayList<>(4);
    private double magnitude;

    Expansion(Dipole current, Dipole potential) {
        for (Pole source : poles(current)) {
            for (Pole receiver : poles(potential)) {
                couple(source, receiver);
            }
        }
    }

    List<Term> terms() {
        return terms;
    }

    /** The size of the potentials that are differenced, against which a null reading is recognised. */
    double magnitude() {
        return magnitude;
    }

    private static List<Pole> poles(Dipole dipole) {
        if (dipole.isIdeal()) {
            return List.of(
                    new Pole(dipole.centre(), -1, true, dipole.idealAzimuth().orElseThrow()));
        }
        List<Pole> poles = new ArrayList<>(2);
        dipole.first().ifPresent(place -> poles.add(new Pole(place, 1, false, 0)));
        dipole.second().ifPresent(place -> poles.add(new Pole(place, -1, false, 0)));
        return poles;
    }

    private void couple(Pole source, Pole receiver) {
        Electrode from = source.place();
        Electrode to = receiver.place();
        if (from.equals(to)) {
            throw new InputException("a current electrode and a potential electrode stand at the same place");
        }
        double offset = from.offsetTo(to);
        double sign = source.sign() * receiver.sign();
        if (!source.ideal() && !receiver.ideal()) {
            add(new Term(sign, offset, from.depth(), to.depth(), 0));
            return;
        }
        if (from.depth() != 0 || to.depth() != 0) {
            throw new InputException("an ideal dipole cannot be combined with buried electrodes");
        }
        double bearing = Math.atan2(to.y() - from.y(), to.x() - from.x());
        double sourceAngle = source.azimuth() - bearing;
        double receiverAngle = receiver.azimuth() - bearing;
        if (source.ideal() && receiver.ideal()) {
            add(new Term(-sign * Math.cos(sourceAngle) * Math.cos(receiverAngle), offset, 0, 0, 2));
            add(new Term(-sign * Math.sin(sourceAngle) * Math.sin(receiverAngle) / offset, offset, 0, 0, 1));
            magnitude += 1 / (offset * offset * offset);
        } else {
            double along = receiver.ideal() ? Math.cos(receiverAngle) : -Math.cos(sourceAngle);
            add(new Term(sign * along, offset, 0, 0, 1));
            magnitude += 1 / (offset * offset);
        }
    }

    private void add(Term term) {
        magnitude += Math.abs(term.weight() * term.uniformResponse());
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).samePath(term)) {
                terms.set(i, term.withWeight(term.weight() + terms.get(i).weight()));
                return;
            }
        }
        terms.add(term);
    }
}
