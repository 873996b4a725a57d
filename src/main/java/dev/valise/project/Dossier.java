package dev.valise.project;

import java.util.List;
import java.util.Optional;

/**
 * An element with the rows that belong to it, each list in the order of reading.
 *
 * @param relationships those that start or end at the element
 */
public record Dossier(
        Element element,
        List<Body> bodies,
        List<Asset> assets,
        List<Tagged> tags,
        List<Relationship> relationships,
        List<Extra> extras) {

    /** Where a source lists several for one element, its application shows the last. */
    public Optional<Body> body() {
        return bodies.isEmpty() ? Optional.empty() : Optional.of(bodies.get(bodies.size() - 1));
    }

    /** A tag, with the row that puts it here. */
    public record Tagged(Tagging tagging, Tag tag) {}
}
