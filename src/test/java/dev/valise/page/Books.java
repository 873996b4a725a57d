package dev.valise.page;

import dev.valise.archive.TestArchive;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** BookStack books, the format in which any title and any markup can reach the page. */
final class Books {

    private Books() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode page(String title, String html) {
        return object().put("name", title).put("html", html);
    }

    static TestArchive of(ObjectNode... pages) {
        return ofPages(Stream.of(pages));
    }

    static TestArchive ofPages(Stream<ObjectNode> pages) {
        ObjectNode data = object();
        ArrayNode list = data.putObject("book").put("name", "Log").putArray("pages");
        pages.forEach(page -> list.add(page.put("priority", list.size())));
        return TestArchive.empty().with("data.json", data);
    }
}
