package dev.valise.format;

import dev.valise.project.Dossier;
import dev.valise.project.Relationship;
import dev.valise.project.Snapshot;
import dev.valise.report.Findings;
import dev.valise.report.Place;
import dev.valise.richtext.Document;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Shows one stored project as rich text, for another format or for the web page. It is used by one thread at a time,
 * and may keep what it has looked up. Making one must be cheap.
 *
 * <p>A link names an element or asset by its new id. It need not exist: callers turn such a link into its words, and
 * report it. They also show the title, tags, relationships, attachments and snapshots, and make files of {@code data:}
 * pictures, so a presenter does none of that.
 */
public interface Presenter {

    /** The element as a person would read it. Whatever of it that leaves out is noted at the place. */
    Presentation present(Dossier dossier, Place place);

    default Document present(Snapshot snapshot, Place place) {
        return Document.ofPlainText(snapshot.content());
    }

    /** Whether the text of the element at which the tie starts shows it already, as it does the tie of a mention. */
    default boolean isInText(Relationship tie) {
        return false;
    }

    /** The project's description, if the source has it richer than as plain text and it was not changed since. */
    default Optional<Document> description(Place place) {
        return Optional.empty();
    }

    /** The file in the form that others can use, such as the picture inside a map file. It keeps its id. */
    default Media usable(Media file, Place place) throws IOException {
        return file;
    }

    /**
     * Accounts for everything that belongs to no element's page: returns pages for what has words worth keeping, and
     * reports the rest, internal files among it. Called once for each conversion.
     */
    default List<Appendix> leftovers(Findings findings) {
        return List.of();
    }

    /** An element as text, and as a sheet too if it has fields. */
    record Presentation(Document content, @Nullable Sheet sheet) {

        public static Presentation of(Document content) {
            return new Presentation(content, null);
        }
    }

    /** A page that goes after all others. */
    record Appendix(String title, Document content) {}
}
