package dev.valise.richtext;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Composes a readable page. Whatever is null, blank or empty is skipped, so callers need no guards.
 *
 * <pre>{@code
 * Document.builder().field("Race", race).field("Class", job).section(2, "Ideals", ideals).build()
 * }</pre>
 */
public final class DocumentBuilder {

    private final List<Block> blocks = new ArrayList<>();
    private final List<List<Inline>> fields = new ArrayList<>();
    private final IdentityHashMap<Block, Spellings.Spelling> spellings = new IdentityHashMap<>();
    private boolean fromMarkdown;

    DocumentBuilder() {}

    public DocumentBuilder add(Block block) {
        endFields();
        blocks.add(block);
        return this;
    }

    public DocumentBuilder add(Document document) {
        document.blocks().forEach(this::add);
        document.spellings().copyInto(spellings);
        fromMarkdown |= document.isFromMarkdown();
        return this;
    }

    public DocumentBuilder heading(int level, String text) {
        return text.isBlank() ? this : add(Block.heading(level, text));
    }

    /** Plain text, as by {@link Document#ofPlainText}. */
    public DocumentBuilder text(@Nullable String text) {
        return text == null ? this : add(Document.ofPlainText(text));
    }

    public DocumentBuilder paragraph(Inline... content) {
        return paragraph(List.of(content));
    }

    public DocumentBuilder paragraph(List<Inline> content) {
        return content.isEmpty() ? this : add(Block.paragraph(content));
    }

    /** "<b>Label:</b> value". Fields that follow one another form one bullet list. */
    public DocumentBuilder field(String label, @Nullable String value) {
        return value == null || value.isBlank() ? this : field(label, Inline.lines(value.strip()));
    }

    public DocumentBuilder field(String label, List<Inline> value) {
        if (!value.isEmpty()) {
            var line = new ArrayList<>(List.of(Inline.strong(label + ":"), Inline.text(" ")));
            line.addAll(value);
            fields.add(line);
        }
        return this;
    }

    public DocumentBuilder bullets(List<List<Inline>> lines) {
        return lines.isEmpty() ? this : add(Block.bullets(lines));
    }

    /** A table of plain text. For links in cells, add a {@link Block#table}. */
    public DocumentBuilder table(List<String> header, List<List<String>> rows) {
        List<List<List<Inline>>> cells = rows.stream()
                .map(row -> row.stream().map(Inline::lines).toList())
                .toList();
        return rows.isEmpty() ? this : add(Block.table(header, cells));
    }

    /** A heading and the plain text under it, or neither if the text is blank. */
    public DocumentBuilder section(int level, String title, @Nullable String text) {
        return text == null ? this : section(level, title, Document.ofPlainText(text));
    }

    /** A heading and the body under it, or neither if the body is empty. */
    public DocumentBuilder section(int level, String title, Document body) {
        return body.isEmpty() ? this : heading(level, title).add(body);
    }

    public Document build() {
        endFields();
        return fromMarkdown ? new Document(blocks, new Spellings(spellings)) : new Document(blocks);
    }

    private void endFields() {
        if (!fields.isEmpty()) {
            blocks.add(Block.bullets(fields));
            fields.clear();
        }
    }
}
