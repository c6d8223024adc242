package org.sondage.io.internal.words;

import org.jspecify.annotations.Nullable;
import org.sondage.io.internal.words.Unit.Dimension;

/** What a column holds. */
public enum Role {
    HALF_AB(Group.SPACING, Dimension.LENGTH),
    AB(Group.SPACING, Dimension.LENGTH),
    A(Group.SPACING, Dimension.LENGTH),
    /** The array's main spacing, where the heading does not say which length that is. */
    SPACING(Group.SPACING, Dimension.LENGTH),
    HALF_MN(Group.SECOND_SPACING, Dimension.LENGTH),
    MN(Group.SECOND_SPACING, Dimension.LENGTH),
    N(Group.SECOND_SPACING, null),

    RHOA(Group.MEASURED, Dimension.RESISTIVITY),
    RESISTANCE(Group.MEASURED, Dimension.RESISTANCE),
    /** A resistance or an apparent resistivity: the values must tell. */
    R(Group.MEASURED, Dimension.RESISTANCE),
    VOLTAGE(Group.MEASURED, Dimension.VOLTAGE),
    CURRENT(Group.MEASURED, Dimension.CURRENT),

    K(Group.AUXILIARY, Dimension.LENGTH),
    ERROR(Group.AUXILIARY, Dimension.RATIO),
    DEVIATION(Group.AUXILIARY, Dimension.RATIO),
    SOUNDING(Group.AUXILIARY, null),
    ARRAY(Group.AUXILIARY, null),
    UNIT(Group.AUXILIARY, null),
    MASKED(Group.AUXILIARY, null),
    ADMITTED(Group.AUXILIARY, null),
    DIRECTION(Group.AUXILIARY, null),
    CHARGEABILITY(Group.AUXILIARY, Dimension.POLARISATION),
    PROBE_DEPTH(Group.AUXILIARY, Dimension.LENGTH),
    DEPTH(Group.AUXILIARY, Dimension.LENGTH),
    AB_AZIMUTH(Group.AUXILIARY, null),
    MN_AZIMUTH(Group.AUXILIARY, null),

    X(Group.STATION, Dimension.LENGTH),
    Y(Group.STATION, Dimension.LENGTH),
    ELEVATION(Group.STATION, Dimension.LENGTH),
    LATITUDE(Group.STATION, null),
    LONGITUDE(Group.STATION, null),

    AX(Group.ELECTRODE, Dimension.LENGTH),
    AY(Group.ELECTRODE, Dimension.LENGTH),
    AZ(Group.ELECTRODE, Dimension.LENGTH),
    ADEPTH(Group.ELECTRODE, Dimension.LENGTH),
    BX(Group.ELECTRODE, Dimension.LENGTH),
    BY(Group.ELECTRODE, Dimension.LENGTH),
    BZ(Group.ELECTRODE, Dimension.LENGTH),
    BDEPTH(Group.ELECTRODE, Dimension.LENGTH),
    MX(Group.ELECTRODE, Dimension.LENGTH),
    MY(Group.ELECTRODE, Dimension.LENGTH),
    MZ(Group.ELECTRODE, Dimension.LENGTH),
    MDEPTH(Group.ELECTRODE, Dimension.LENGTH),
    NX(Group.ELECTRODE, Dimension.LENGTH),
    NY(Group.ELECTRODE, Dimension.LENGTH),
    NZ(Group.ELECTRODE, Dimension.LENGTH),
    NDEPTH(Group.ELECTRODE, Dimension.LENGTH),

    LAYER(Group.UNUSED, null),
    OTHER(Group.UNUSED, null),

    HALF(Group.QUALIFIER, null),
    DERIVED(Group.QUALIFIER, null),
    SUMMARY(Group.QUALIFIER, null),
    FILLER(Group.QUALIFIER, null),

    UNKNOWN(Group.UNKNOWN, null);

    /** Roles that are treated alike. */
    public enum Group {
        SPACING,
        SECOND_SPACING,
        MEASURED,
        AUXILIARY,
        STATION,
        ELECTRODE,
        UNUSED,
        /** A word within a heading, never the role of a column. */
        QUALIFIER,
        UNKNOWN
    }

    private final Group group;
    private final @Nullable Dimension dimension;

    Role(Group group, @Nullable Dimension dimension) {
        this.group = group;
        this.dimension = dimension;
    }

    public boolean is(Group other) {
        return group == other;
    }

    /** Returns whether a number in such a column makes its row a reading. */
    public boolean placesElectrodes() {
        return group == Group.SPACING || group == Group.ELECTRODE;
    }

    /** Returns whether the cells of such a column tell soundings apart, and are text even if they look like numbers. */
    public boolean names() {
        return this == SOUNDING || this == DIRECTION;
    }

    public boolean isError() {
        return this == ERROR || this == DEVIATION;
    }

    /** Returns whether such a column may be in this unit. */
    public boolean takes(Unit unit) {
        return unit.dimension() == dimension
                || (isError() && unit.dimension() != Dimension.LENGTH)
                || (this == CHARGEABILITY && unit.dimension() == Dimension.RATIO)
                || (this == R && unit.dimension() == Dimension.RESISTIVITY);
    }
}
