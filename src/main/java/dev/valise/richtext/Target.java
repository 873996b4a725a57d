package dev.valise.richtext;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a link leads or a picture comes from, in no format's spelling. */
public sealed interface Target {

    /** An element of the same project, and in it the heading with the given plain text, if any. */
    record Element(UUID id, @Nullable String heading) implements Target {}

    /** A file of the same project. */
    record File(UUID id) implements Target {}

    /** Anything outside the project, {@code data:} addresses included. */
    record Url(String address) implements Target {}
}
