package org.sondage.io.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sondage.io.internal.words.Heading;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Role.Group;
import org.sondage.io.internal.words.Word;

/** Settles the headings whose meaning depends on the others: A may be an electrode, a spacing or a station. */
final class Neighbours {
    private static final List<String> LETTERS = List.of("a", "b", "m", "n");

    private final Set<Role> roles = EnumSet.noneOf(Role.class);
    private final boolean lettered;
    private final boolean capitalL;

    private Neighbours(List<Heading> headings) {
        List<String> words = new ArrayList<>();
        boolean capital = false;
        for (Heading heading : headings) {
            roles.add(heading.role());
            words.add(bare(heading));
            capital |= heading.role().is(Group.SPACING) && heading.text().startsWith("L");
        }
        lettered = words.containsAll(LETTERS) && !roles.contains(Role.AX);
        capitalL = capital;
    }

    static List<Heading> settle(List<Heading> headings) {
        Neighbours neighbours = new Neighbours(headings);
        List<Heading> settled = new ArrayList<>();
        boolean inModel = false;
        boolean measured = false;
        for (Heading heading : headings) {
            Role role = neighbours.roleOf(heading);
            inModel = role == Role.LAYER || (inModel && !heading.text().isEmpty() && !role.placesElectrodes());
            role = inModel && measured && role == Role.RHOA ? Role.LAYER : role;
            measured |= role.is(Group.MEASURED);
            settled.add(role == heading.role() ? heading : heading.as(role));
        }
        return settled;
    }

    private Role roleOf(Heading heading) {
        Role role = heading.role();
        if (lettered && LETTERS.contains(bare(heading))) {
            return List.of(Role.AX, Role.BX, Role.MX, Role.NX).get(LETTERS.indexOf(bare(heading)));
        }
        if (role.is(Group.ELECTRODE) && !lettered && !(roles.contains(Role.AX) && roles.contains(Role.MX))) {
            int axis = List.of("xm", "ym", "zm").indexOf(Word.spell(heading.text()));
            return axis < 0
                    ? Role.UNKNOWN
                    : List.of(Role.X, Role.Y, Role.ELEVATION).get(axis);
        }
        if (heading.text().equals("M") && roles.contains(Role.RHOA) && roles.contains(Role.HALF_MN)) {
            return Role.CHARGEABILITY;
        }
        if (capitalL && isLowerCaseL(heading)) {
            return role == Role.HALF_AB ? Role.HALF_MN : Role.MN;
        }
        if (!roles.contains(Role.HALF_AB) && !roles.contains(Role.AB)) {
            return role;
        }
        boolean lacksMn = !roles.contains(Role.HALF_MN) && !roles.contains(Role.MN);
        return switch (role) {
            case A -> lacksMn && heading.text().startsWith("a") ? Role.MN : Role.UNKNOWN;
            case SPACING -> Role.UNKNOWN;
            case N -> Role.OTHER;
            default -> role;
        };
    }

    /** German and French sheets write L for AB and l for MN. */
    private static boolean isLowerCaseL(Heading heading) {
        return heading.role().is(Group.SPACING) && heading.text().startsWith("l");
    }

    /** Returns the first word of a heading that has nothing else but a unit. */
    private static String bare(Heading heading) {
        List<Word> words = Word.split(heading.text());
        return words.size() == 1 || (words.size() == 2 && heading.unit() != null)
                ? words.get(0).spelling()
                : "";
    }
}
