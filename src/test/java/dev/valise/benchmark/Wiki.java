package dev.valise.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.valise.archive.Json;
import java.io.IOException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A BookStack book: cross-linked pages in chapters of twenty, every fifth with a picture, every twentieth a file. */
final class Wiki {

    private static final int PER_CHAPTER = 20;
    private static final int PICTURE_EVERY = 5;

    private final Filler filler = new Filler();
    private final int pages;

    Wiki(int pages) {
        this.pages = pages;
    }

    void writeTo(Folder folder) throws IOException {
        folder.json("data.json", json -> {
            json.writeStartObject().writeObjectPropertyStart("book").writeStringProperty("name", "Wiki");
            Folder.list(json.writeName("chapters"), pages / PER_CHAPTER, this::chapter);
            json.writeEndObject().writeEndObject();
        });
        for (int id = PICTURE_EVERY; id <= pages; id += PICTURE_EVERY) {
            folder.write("files/" + id + ".png", filler.picture(100_000));
        }
        for (int id = PER_CHAPTER; id <= pages; id += PER_CHAPTER) {
            folder.write("files/" + id + ".txt", filler.words(15_000).getBytes(UTF_8));
        }
    }

    private JsonNode chapter(int number) {
        ObjectNode chapter =
                Json.object().put("id", number + 1).put("name", filler.words(3)).put("priority", number);
        ArrayNode list = chapter.put("description_html", "<p>" + filler.words(15) + "</p>")
                .putArray("pages");
        for (int i = 1; i <= PER_CHAPTER; i++) {
            list.add(page(number * PER_CHAPTER + i));
        }
        return chapter;
    }

    private JsonNode page(int id) {
        ObjectNode page =
                Json.object().put("id", id).put("name", filler.words(4)).put("priority", id);
        page.putArray("tags").addObject().put("name", "topic").put("value", filler.words(1));
        var html = new StringBuilder();
        for (int section = 0; section < 6; section++) {
            html.append(
                    "<h2>%s</h2><p>%s <em>%s</em></p><ol><li>%s</li><li><a href=\"[[bsexport:page:%d]]\">%s</a></li></ol>"
                            .formatted(
                                    filler.words(4),
                                    filler.words(150),
                                    filler.words(3),
                                    filler.words(40),
                                    1 + filler.below(pages),
                                    filler.words(3)));
        }
        if (id % PICTURE_EVERY == 0) {
            file(page, "images", id, ".png").put("type", "gallery");
            html.append("<p><img src=\"[[bsexport:image:%d]]\"></p>".formatted(id));
        }
        if (id % PER_CHAPTER == 0) {
            file(page, "attachments", id, ".txt");
        }
        return page.put("html", html.toString());
    }

    private static ObjectNode file(ObjectNode page, String list, int id, String extension) {
        return page.putArray(list)
                .addObject()
                .put("id", id)
                .put("name", "file-" + id + extension)
                .put("file", id + extension);
    }
}
