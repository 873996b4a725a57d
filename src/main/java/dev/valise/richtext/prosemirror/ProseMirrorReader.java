package dev.valise.richtext.prosemirror;

import dev.valise.richtext.Document;
import dev.valise.richtext.Reading;
import dev.valise.richtext.syntax.Footprint;
import tools.jackson.databind.JsonNode;

/**
 * Reads Inkweld's documents. A mention is resolved by {@link Resolver#mention}, a link's {@code href} by
 * {@link Resolver#link} and a picture's {@code src} by {@link Resolver#image}. Comments become footnotes; a node that
 * is not known leaves its text.
 */
public final class ProseMirrorReader {

    private static final int JSON_BESIDE_XML = 3;

    private ProseMirrorReader() {}

    /** Takes a bare array of blocks, a {@code doc} node, or a string of snapshot XML. */
    public static Document read(JsonNode content, Reading reading) {
        return content.isString() ? readXml(content.stringValue(), reading) : new NodeBlocks(reading).document(content);
    }

    /** Takes a snapshot's {@code xmlContent}. */
    public static Document readXml(String xml, Reading reading) {
        Footprint.ofHtml(xml).times(JSON_BESIDE_XML).check(reading.place());
        return read(new SnapshotXml(reading).nodes(xml), reading);
    }
}
