package dev.valise.format;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.UUID;

/**
 * Derives a project's new ids from its old ones, so that a reference can be renewed before its target is read, and
 * without a table in memory. Stored projects depend on the derivation, which therefore never changes.
 */
public record Ids(UUID seed) {

    /** Each kind has its own namespace. The result is shaped like a random UUID, as the applications write them. */
    public UUID of(String kind, String oldId) {
        ByteBuffer input = ByteBuffer.allocate(2 * Long.BYTES + 2 * (kind.length() + 1 + oldId.length()));
        input.putLong(seed.getMostSignificantBits()).putLong(seed.getLeastSignificantBits());
        // UTF-16 code units, since an encoder would give all lone surrogates one id.
        input.asCharBuffer().put(kind).put('\0').put(oldId);
        ByteBuffer hash = ByteBuffer.wrap(sha256().digest(input.array()));
        return new UUID((hash.getLong() & ~0xF000L) | 0x4000L, (hash.getLong() >>> 2) | Long.MIN_VALUE);
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
