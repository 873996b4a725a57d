package dev.valise.archive;

import java.io.IOException;
import java.io.InputStream;

/** One file of an {@link Archive}. There is one object per file, so entries can be compared by identity. */
public interface Entry {

    String name();

    /** The size that the header claims. Reading never yields more. */
    long size();

    /**
     * Opens the content, any number of times and from any thread. Damage is a {@code ValiseException} at the latest
     * when the end is read; an {@code IOException} is always a fault of this machine.
     */
    InputStream open() throws IOException;
}
