package dev.valise.richtext.prosemirror;

import dev.valise.richtext.Reading;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Rewrites a snapshot's XML, where marks are elements around the text, as the JSON nodes that it stands for. */
record SnapshotXml(Reading reading) {

    private static final Set<String> MARKS = Set.of(
            "a",
            "b",
            "bold",
            "code",
            "del",
            "em",
            "i",
            "italic",
            "s",
            "span",
            "strike",
            "strikethrough",
            "strong",
            "sub",
            "sup",
            "u",
            "underline");

    ArrayNode nodes(String xml) {
        ArrayNode nodes = JsonNodeFactory.instance.arrayNode();
        Element root = Parser.xmlParser().setMaxDepth(Reading.DEEPEST + 10).parseInput(xml, "");
        addChildren(root, nodes.arrayNode(), nodes, 1);
        return nodes;
    }

    private void addChildren(Element parent, ArrayNode marks, ArrayNode nodes, int depth) {
        for (Node child : parent.childNodes()) {
            if (child instanceof TextNode text) {
                nodes.addObject()
                        .put("type", "text")
                        .put("text", text.getWholeText())
                        .set("marks", marks);
            } else if (child instanceof Element element) {
                reading.checkDepth(depth);
                if (MARKS.contains(element.normalName())) {
                    addChildren(element, with(element, marks), nodes, depth + 1);
                } else {
                    ObjectNode node = node(element.tagName(), element).set("marks", marks);
                    nodes.add(node);
                    addChildren(element, marks, node.putArray("content"), depth + 1);
                }
            }
        }
    }

    private static ArrayNode with(Element mark, ArrayNode marks) {
        String type = switch (mark.normalName()) {
            case "a" -> "link";
            case "span" -> mark.attr("data-mark");
            default -> mark.normalName();
        };
        return type.isEmpty() ? marks : marks.arrayNode().addAll(marks).add(node(type, mark));
    }

    private static ObjectNode node(String type, Element element) {
        ObjectNode node = JsonNodeFactory.instance.objectNode().put("type", type);
        ObjectNode attributes = node.putObject("attrs");
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return node;
    }
}
