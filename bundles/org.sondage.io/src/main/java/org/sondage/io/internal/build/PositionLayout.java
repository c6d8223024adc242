package org.sondage.io.internal.build;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    private final LengthUnits lengths;
    private final List<Place> places;
    private final @Nullable GridColumn currentAzimuth;
    private final @Nullable GridColumn potentialAzimuth;
    private final @Nullable GridColumn arrays;
    private final Relief relief;
    private final Map<Dipole, Dipole> dipoles = new HashMap<>();
    private final Map<List<Dipole>, Geometry> geometries = new HashMap<>();

    PositionLayout(Block block, Options options, Notes notes) {
        this.block = block;
        this.options = options;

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
        currentAzimuth = block.take(Role.AB_AZIMUTH);
        potentialAzimuth = block.take(Role.MN_AZIMUTH);
        arrays = block.take(Role.ARRAY);
        relief = new Relief(spots(), options, notes);
    }

    private Place place(Role x, Role y, Role z, Role depth) {
        return new Place(block.take(x), block.take(y), block.take(z), block.take(depth));
    }

    /** Returns the places that have a z, in metres. */
    private Set<Relief.Spot> spots() {
        Set<Relief.Spot> spots = new HashSet<>();
        for (Place place : places) {
            for (int row = 0;
                    place.x != null && place.z != null && row < block.grid().size();
                    row++) {
                if (Math.abs(place.z.written(row)) < REMOTE && Math.abs(place.x.written(row)) < REMOTE) {
                    double y = lengths.metres(place.y, row);
                    spots.add(new Relief.Spot(
                            lengths.metres(place.x, row), Double.isNaN(y) ? 0 : y, lengths.metres(place.z, row)));
                }
            }
        }
        return spots;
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
        double depth = place.depth != null ? metres(place.depth, row) : relief.depth(metres(place.z, row));
        if (place.x != null && Double.isNaN(x) && (Math.abs(y) > 0 || depth > 0)) {
            throw new InputException(Notes.quote(place.x.title()) + " is empty, but the electrode has other "
                    + "coordinates; leave all of them empty for a remote electrode");
        }
        if (place.x == null || Double.isNaN(x) || Math.abs(place.x.written(row)) == REMOTE) {
            return null;
        }
        return relief.unrolled(x, Double.isNaN(y) ? 0 : y, Double.isNaN(depth) ? 0 : depth);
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
