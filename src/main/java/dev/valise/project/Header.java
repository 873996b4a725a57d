package dev.valise.project;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an archive says of its project as a whole.
 *
 * @param slug the source's own, if it has one
 * @param description plain text
 * @param coverId an asset's id
 * @param counts in the source's own words and order
 * @param remainder as JSON, whatever else its format needs to write it again
 */
public record Header(
        String name,
        @Nullable String slug,
        @Nullable String description,
        @Nullable String formatVersion,
        @Nullable UUID coverId,
        Map<String, Long> counts,
        @Nullable String remainder) {}
