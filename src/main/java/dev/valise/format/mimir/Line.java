package dev.valise.format.mimir;

import dev.valise.richtext.Inline;
import java.util.ArrayList;
import java.util.List;

/** One item of a list, such as "Torch (PHB, equipped) — Half burnt." Whatever is blank is skipped. */
final class Line {

    private final List<Inline> parts = new ArrayList<>();

    Line add(Inline part) {
        parts.add(part);
        return this;
    }

    Line text(String text) {
        parts.addAll(Inline.lines(text));
        return this;
    }

    Line remarks(String... remarks) {
        String all = Values.join(", ", remarks);
        return all.isEmpty() ? this : text(" (" + all + ")");
    }

    Line note(String note) {
        return note.isBlank() ? this : text(" — " + note.strip());
    }

    /** A labelled value on a line of its own. */
    Line detail(String label, String value) {
        return value.isBlank()
                ? this
                : add(new Inline.Break()).add(Inline.emphasis(label + ":")).text(" " + value.strip());
    }

    List<Inline> build() {
        return List.copyOf(parts);
    }
}
