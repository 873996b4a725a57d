package dev.valise.format.markdown;

import dev.valise.archive.EntryNames;
import dev.valise.format.StoredProject;
import dev.valise.project.Body;
import dev.valise.richtext.markdown.Dialect;
import dev.valise.richtext.markdown.MarkdownReader;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The notes that links lead into, of which those used last are kept. */
final class NoteCache {

    private static final int KEPT_CHARACTERS = 4 << 20;
    private static final int CHARACTERS_PER_NOTE = 200;
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}\\p{So}]++");

    private final StoredProject stored;
    private final Map<UUID, Text> recent = new LinkedHashMap<>(16, 0.75f, true);
    private long characters;

    NoteCache(StoredProject stored) {
        this.stored = stored;
    }

    /** Spares fetching a note that is at hand. */
    void remember(UUID id, String markdown) {
        if (!recent.containsKey(id)) {
            keep(id, new Text(markdown));
        }
    }

    /** Without front matter. */
    String markdown(UUID id) {
        return text(id).markdown;
    }

    /** The plain text of the heading that an anchor names, or under which a marked block stands. */
    Optional<String> heading(UUID id, String anchor) {
        Map<String, String> headings = text(id).headings();
        // "Part#Chapter" names a heading by those above it.
        return Stream.of(anchor, loose(anchor), loose(anchor.substring(anchor.lastIndexOf('#') + 1)))
                .filter(key -> !key.isEmpty())
                .map(headings::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Text text(UUID id) {
        Text text = recent.get(id);
        if (text == null) {
            Iterator<Body> bodies = stored.of(Body.class, id).iterator();
            text = new Text(
                    bodies.hasNext() ? Note.parse(bodies.next().content()).body() : "");
            keep(id, text);
        }
        return text;
    }

    private void keep(UUID id, Text text) {
        for (Iterator<Text> oldest = recent.values().iterator(); characters > KEPT_CHARACTERS; ) {
            characters -= oldest.next().weight();
            oldest.remove();
        }
        recent.put(id, text);
        characters += text.weight();
    }

    /** Obsidian leaves out of a link the signs that cannot stand in one, and ignores case. */
    private static String loose(String anchor) {
        String folded = EntryNames.fold(anchor);
        return anchor.startsWith("^")
                ? folded
                : PUNCTUATION.matcher(folded).replaceAll(" ").strip();
    }

    private static final class Text {

        private final String markdown;
        private @Nullable Map<String, String> headings;

        Text(String markdown) {
            this.markdown = markdown;
        }

        int weight() {
            return CHARACTERS_PER_NOTE + markdown.length();
        }

        Map<String, String> headings() {
            if (headings == null) {
                Map<String, String> exact = MarkdownReader.headingsByAnchor(markdown, Dialect.VAULT);
                var all = new HashMap<>(exact);
                exact.forEach((anchor, heading) -> all.putIfAbsent(loose(anchor), heading));
                headings = all;
            }
            return headings;
        }
    }
}
