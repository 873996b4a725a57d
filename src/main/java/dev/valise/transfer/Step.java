package dev.valise.transfer;

import java.io.IOException;

/** Work that runs within a transaction. */
@FunctionalInterface
public interface Step<T> {

    T run() throws IOException;
}
