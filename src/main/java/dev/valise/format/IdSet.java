package dev.valise.format;

import java.util.UUID;

/**
 * A set of derived ids in about 20 bytes each, a fifth of a {@code HashSet}. It keeps 63 bits of each: they are hashes
 * under a seed that the archive's author cannot know, so a clash is not to be expected, nor to be arranged.
 */
final class IdSet {

    private static final long FREE = 0;

    private long[] slots = new long[1 << 10];
    private int size;

    boolean contains(UUID id) {
        return slots[slotOf(fingerprint(id))] != FREE;
    }

    boolean add(UUID id) {
        long fingerprint = fingerprint(id);
        int slot = slotOf(fingerprint);
        if (slots[slot] != FREE) {
            return false;
        }
        slots[slot] = fingerprint;
        if (++size > slots.length / 2) {
            grow();
        }
        return true;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[old.length * 2];
        for (long fingerprint : old) {
            if (fingerprint != FREE) {
                slots[slotOf(fingerprint)] = fingerprint;
            }
        }
    }

    private int slotOf(long fingerprint) {
        int mask = slots.length - 1;
        int slot = (int) fingerprint & mask;
        while (slots[slot] != FREE && slots[slot] != fingerprint) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static long fingerprint(UUID id) {
        return (id.getMostSignificantBits() ^ id.getLeastSignificantBits()) | Long.MIN_VALUE;
    }
}
