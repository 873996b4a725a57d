package dev.valise.format.markdown;

import dev.valise.report.FindingCode;
import dev.valise.richtext.Block;
import dev.valise.richtext.Document;
import dev.valise.richtext.DocumentBuilder;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Reading;
import dev.valise.richtext.markdown.Dialect;
import dev.valise.richtext.markdown.MarkdownReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Shows a note's properties as labelled lines, since no other format has a place for them. */
final class PropertyFields {

    private static final Pattern LINK = Pattern.compile("\\[\\[|]\\(|^https?://");

    private PropertyFields() {}

    static Document of(List<Property> properties, Reading reading) {
        DocumentBuilder fields = Document.builder();
        for (Property property : properties) {
            var line = new ArrayList<Inline>();
            for (String value : property.values()) {
                if (!line.isEmpty()) {
                    line.add(Inline.text(", "));
                }
                line.addAll(inlines(value.strip(), reading));
            }
            fields.field(label(property.key()), line);
        }
        Document shown = fields.build();
        if (!shown.isEmpty()) {
            reading.place().info(FindingCode.STRUCTURE_FLATTENED, "The note's properties are listed above its text.");
        }
        return shown;
    }

    /** A value is plain text, but for the links in it. */
    private static List<Inline> inlines(String value, Reading reading) {
        if (LINK.matcher(value).find()) {
            // An embedded note would not fit the line, so it is linked.
            List<Block> blocks = MarkdownReader.read(value.replace("![[", "[["), Dialect.VAULT, reading)
                    .blocks();
            if (blocks.size() == 1 && blocks.get(0) instanceof Block.Paragraph paragraph) {
                return paragraph.content();
            }
        }
        return Inline.lines(value);
    }

    private static String label(String key) {
        String words = key.replace('_', ' ').replace('-', ' ').strip();
        return words.isEmpty() ? key : Character.toTitleCase(words.charAt(0)) + words.substring(1);
    }
}
