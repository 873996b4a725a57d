package dev.valise;

import dev.valise.archive.TestArchive;
import dev.valise.format.bookstack.BookStackFixture;
import java.util.Random;
import java.util.UUID;

/** Archives for tests to which the format is all one. */
public final class Samples {

    /** The entry that makes a {@link #large} archive large. */
    public static final String BULK = "bulk.bin";

    private Samples() {}

    public static String freshName() {
        return "Project " + UUID.randomUUID();
    }

    public static byte[] small(String name) {
        return BookStackFixture.sample(name).zip();
    }

    /** Larger than any buffer between the service and a client. */
    public static TestArchive large(String name, int mebibytes) {
        return BookStackFixture.sample(name).with(BULK, noise(mebibytes << 20));
    }

    public static byte[] noise(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }
}
