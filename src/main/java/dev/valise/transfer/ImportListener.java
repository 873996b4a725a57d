package dev.valise.transfer;

import java.util.UUID;

/** Follows an import. An exception from either method ends the import, and it leaves nothing. */
public interface ImportListener {

    ImportListener NONE = new ImportListener() {};

    /** Called often, and from several threads. */
    default void progress(Phase phase, int percent) {}

    /** Called within the import's transaction once all is read: what this writes is committed with the project. */
    default void committing(UUID projectId) {}

    enum Phase {
        UNPACKING,
        READING,
        SAVING
    }
}
