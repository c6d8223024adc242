package org.sondage.io.internal.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sondage.api.Finding;
import org.sondage.api.InputException;
import org.sondage.api.survey.Dipole;
import org.sondage.api.survey.Electrode;
import org.sondage.api.survey.Geometry;
import org.sondage.io.internal.table.GridColumn;
import org.sondage.io.internal.table.Notes;
import org.sondage.io.internal.table.Options;
import org.sondage.io.internal.words.Role;
import org.sondage.io.internal.words.Word;

/** Lays out rows that give the place of each electrode. An empty place is a remote electrode. */
final class PositionLayout implements Layout {
    /** What Syscal exports write for a remote electrode. */
    private static final double REMOTE = 9_999_999;

    private static final int MOST_SHARED = 200_000;

    private record Place(
            @Nullable GridColumn x,
            @Nullable GridColumn y,
            @Nullable GridColumn z,
            @Nullable GridColumn depth) {}

    private final Block block;
    private final Options options;
    private final Notes notes;
    private final LengthUnits lengths;
    private final List<Place> places;
    private final @Nullable GridColumn currentAzimuth;
    private final @Nullable GridColumn potentialAzimuth;
    private final @Nullable GridColumn arrays;
    private final boolean buried;
    private final Map<Dipole, Dipole> dipoles = new HashMap<>();
    private final Map<List<Dipole>, Geometry> geometries = new HashMap<>();

    PositionLayout(Block block, Options options, Notes notes) {
        this.block = block;
        this.options = options;
        this.notes = notes;
        places = List.of(
                place(Role.AX, Role.AY, Role.AZ, Role.ADEPTH),
                place(Role.BX, Role.BY, Role.BZ, Role.BDEPTH),
                place(Role.MX, Role.MY, Role.MZ, Role.MDEPTH),
                place(Role.NX, Role.NY, Role.NZ, Role.NDEPTH));
        GridColumn main = block.first(Role.AX, Role.BX);
        if (main == null || block.first(Role.MX, Role.NX) == null) {
            throw block.fault(
                    "unclear-columns",
                    "the positions of a current and of a potential electrode are both needed (ax and mx)");
        }
        if (List.of("a", "c1").contains(Word.spell(main.title()))) {
            notes.add(
                    "positions-assumed",
                    "A, B, M and N are read as positions along the line, not as electrode numbers");
        }
        lengths = new LengthUnits(block, main, options, notes);
        currentAzimuth = block.first(Role.AB_AZIMUTH);
        potentialAzimuth = block.first(Role.MN_AZIMUTH);
        arrays = block.first(Role.ARRAY);
        buried = heightsAreDepths();
    }

    private Place place(Role x, Role y, Role z, Role depth) {
        return new Place(block.first(x), block.first(y), block.first(z), block.first(depth));
    }

    /** A column z points up. It is topography, which a layered earth has none of, unless it lies at or below zero. */
    private boolean heightsAreDepths() {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Place place : places) {
            for (int row = 0; place.z != null && row < block.grid().size(); row++) {
                double z = place.z.written(row);
                if (Math.abs(z) < REMOTE) {
                    lowest = Math.min(lowest, z);
                    highest = Math.max(highest, z);
                }
            }
        }
        if (highest <= 0 && lowest < highest) {
            notes.add("heights-assumed", "z is never above 0, so electrodes with z below 0 are read as buried");
            return true;
        }
        if (lowest < highest || (lowest == highest && highest < 0)) {
            notes.add(
                    "heights-assumed",
                    "z is read as the height of the ground and not used: electrodes stand on a flat surface");
        }
        return false;
    }

    @Override
    public boolean places(int row) {
        return true;
    }

    @Override
    public Geometry geometry(int row) {
        try {
            List<Dipole> pairs = List.of(
                    dipole(places.get(0), places.get(1), currentAzimuth, row),
                    dipole(places.get(2), places.get(3), potentialAzimuth, row));
            Geometry geometry = geometries.get(pairs);
            if (geometry == null) {
                geometry = Geometry.of(pairs.get(0), pairs.get(1));
                if (geometries.size() < MOST_SHARED) {
                    geometries.put(pairs, geometry);
                }
            }
            return geometry;
        } catch (InputException impossible) {
            throw impossible.at(block.grid().place(row));
        }
    }

    private Dipole dipole(Place one, Place other, @Nullable GridColumn azimuth, int row) {
        Electrode first = electrode(one, row);
        Electrode second = electrode(other, row);
        Dipole dipole;
        if (first != null && azimuth != null && !Double.isNaN(azimuth.written(row))) {
            dipole = Dipole.ideal(first, Math.toRadians(azimuth.written(row)));
        } else if (first != null && first.equals(second)) {

            throw new InputException("the two electrodes of a pair stand at the same place; leave the position of "
                    + "a remote electrode empty");

        } else {
            dipole = Dipole.of(first, second);
        }
        return dipoles.size() < MOST_SHARED
                ? Objects.requireNonNullElse(dipoles.putIfAbsent(dipole, dipole), dipole)
                : dipoles.getOrDefault(dipole, dipole);
    }

    private @Nullable Electrode electrode(Place place, int row) {
        double x = metres(place.x, row);
        double y = metres(place.y, row);
        double depth = place.depth != null ? metres(place.depth, row) : buried ? -metres(place.z, row) : 0;
        if (place.x != null && Double.isNaN(x) && (Math.abs(y) > 0 || depth > 0)) {
            throw new InputException(Notes.quote(place.x.title()) + " is empty, but the electrode has other "
                    + "coordinates; leave all of them empty for a remote electrode");
        }
        if (place.x == null || Double.isNaN(x) || Math.abs(place.x.written(row)) == REMOTE) {
            return null;
        }
        return new Electrode(x, Double.isNaN(y) ? 0 : y, Double.isNaN(depth) ? 0 : depth);
    }

    private double metres(@Nullable GridColumn column, int row) {
        String text = column == null ? "" : column.text(row);
        if (column != null
                && !text.isEmpty()
                && !List.of("inf", "Inf", "∞", "remote").contains(text)) {
            throw InputException.of(Finding.error(
                    "bad-cell", Notes.quote(text) + " under " + Notes.quote(column.title()) + " is not a number"));
        }
        return lengths.metres(column, row);
    }

    @Override
    public String array(int row) {
        String given = options.array();
        if (given != null) {
            return given;
        }
        return arrays != null && ArrayNames.isId(arrays.text(row)) ? arrays.text(row) : "";
    }

    @Override
    public double lengthUnit() {
        return lengths.size();
    }
}
