package dev.valise.project;

import org.jspecify.annotations.Nullable;

/**
 * Where a row came from.
 *
 * @param collection the list in the source archive that held the record, in the format's own word
 * @param sourceId the id that the record had there
 * @param remainder as JSON, the record's fields that no column holds
 */
public record Origin(
        String collection,
        @Nullable String sourceId,
        @Nullable String remainder) {}
