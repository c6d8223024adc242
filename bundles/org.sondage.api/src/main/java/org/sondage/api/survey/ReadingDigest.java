package org.sondage.api.survey;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The fingerprint of readings. Stored results hold it, so the bytes that go into it must never change. */
final class ReadingDigest {
    private static final int NUMBERS_PER_READING = 19;

    private ReadingDigest() {}

    static String of(List<Reading> readings) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java runtime has SHA-256", impossible);
        }
        ByteBuffer bytes = ByteBuffer.allocate(NUMBERS_PER_READING * Double.BYTES);
        for (Reading reading : readings) {
            bytes.clear();
            put(bytes, reading.geometry().current());
            put(bytes, reading.geometry().potential());
            bytes.putDouble(reading.apparentResistivity());
            bytes.putDouble(reading.relativeError().orElse(0));
            bytes.putDouble(reading.isUsed() ? 1 : 0);
            if (reading.chargeability().isPresent()) {
                // No coordinate is NaN, so this cannot be taken for the start of the next reading.
                bytes.putDouble(Double.NaN).putDouble(reading.chargeability().getAsDouble());
            }
            digest.update(bytes.flip());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void put(ByteBuffer bytes, Dipole dipole) {
        put(bytes, dipole.first());
        put(bytes, dipole.second());
        bytes.putDouble(dipole.idealAzimuth().orElse(0));
    }

    private static void put(ByteBuffer bytes, Optional<Electrode> electrode) {
        if (electrode.isPresent()) {
            Electrode place = electrode.get();
            bytes.putDouble(place.x()).putDouble(place.y()).putDouble(place.depth());
        } else {
            bytes.putDouble(Double.POSITIVE_INFINITY).putDouble(0).putDouble(0);
        }
    }
}
