package dev.valise.format;

import dev.valise.archive.ArchiveWriter;
import dev.valise.project.Asset;
import dev.valise.project.Dossier;
import dev.valise.project.ElementRow;
import dev.valise.project.Outline;
import dev.valise.project.Project;
import dev.valise.project.Row;
import dev.valise.report.Place;
import dev.valise.richtext.Reading;
import dev.valise.richtext.Resolver;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A project as it was stored, for one thread at a time. Every {@code Iterable} fetches its rows in portions of bounded
 * size as it goes, and can be walked again. Each call costs a few queries, so ask for many rows at once.
 */
public interface StoredProject {

    Project project();

    /** Derives the same ids as the import did. */
    Ids ids();

    /** Loaded on first use, then kept. */
    Outline outline();

    /** In the order of reading. */
    <T extends Row> Iterable<T> all(Class<T> type);

    /** In the order of reading. */
    <T extends Row> Iterable<T> all(Class<T> type, String collection);

    /** One element's rows of a kind. */
    <T extends ElementRow> Iterable<T> of(Class<T> type, UUID elementId);

    /** The tags on the project itself. */
    List<Dossier.Tagged> projectTags();

    /** In the order of the given nodes. */
    Iterable<Dossier> dossiers(List<Outline.Node> nodes);

    default Dossier dossier(Outline.Node node) {
        return dossiers(List.of(node)).iterator().next();
    }

    /** The asset's bytes, if it has any. Opening fails if they are gone, and reading if they were altered. */
    Optional<ArchiveWriter.Source> bytes(Asset asset);

    /** What a rich-text reader needs. */
    Reading reading(Resolver resolver, Place place);
}
