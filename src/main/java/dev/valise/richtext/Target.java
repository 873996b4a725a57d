package dev.valise.richtext;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a link leads or a picture comes from, in no format's spelling. */
public sealed interface Target {

    /**
     * An element of the same project, and in it the heading with the given plain text, if any.
     *
     * @param repeat how many headings before that one have the same text
     */
    record Element(UUID id, @Nullable String heading, int repeat) implements Target {

        public Element(UUID id, @Nullable String heading) {
            this(id, heading, 0);
        }

        public static Element of(UUID id, @Nullable HeadingName heading) {
            return heading == null ? new Element(id, null) : new Element(id, heading.text(), heading.repeat());
        }
    }

    /** A file of the same project. */
    record File(UUID id) implements Target {}

    /** Anything outside the project, {@code data:} addresses included. */
    record Url(String address) implements Target {}
}
