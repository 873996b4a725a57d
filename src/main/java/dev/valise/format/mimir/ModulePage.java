package dev.valise.format.mimir;

import dev.valise.richtext.Document;
import dev.valise.richtext.Inline;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A module's description and its monsters. Its documents, maps and NPCs are pages of their own. */
record ModulePage(Lookups lookups) {

    Document of(JsonNode module, List<ObjectNode> monsters) {
        return Document.builder()
                .text(Values.text(module, "description"))
                .section(Form.SECTION_LEVEL, "Monsters", list(monsters))
                .build();
    }

    Document list(List<ObjectNode> monsters) {
        return Document.builder()
                .bullets(monsters.stream().map(this::line).toList())
                .build();
    }

    private List<Inline> line(JsonNode monster) {
        String shownAs = Values.text(monster, "display_name");
        return new Line()
                .text(Phrases.times(monster))
                .add(lookups.creature(monster))
                .remarks(Lookups.book(monster, "monster_source"), shownAs.isBlank() ? "" : "called “" + shownAs + "”")
                .note(Values.text(monster, "notes"))
                .build();
    }
}
