package dev.valise.format;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a preview finds in an archive.
 *
 * @param counts in the source's own words and order
 * @param manifest as JSON, what the archive says of itself
 */
public record Summary(
        String name,
        @Nullable String formatVersion,
        @Nullable Instant createdAt,
        @Nullable String appVersion,
        Map<String, Long> counts,
        List<CatalogReference> catalogReferences,
        @Nullable String manifest) {

    /** Something in a published book that the project refers to. */
    public record CatalogReference(String type, String name, String source) {}
}
