package dev.valise.format.mimir;

import dev.valise.format.Presenter;
import dev.valise.report.FindingCode;
import dev.valise.report.Place;
import java.util.Optional;
import java.util.UUID;
import tools.jackson.databind.JsonNode;

/** An NPC of a module, with the picture of their token as the portrait. */
final class NpcSheet {

    private NpcSheet() {}

    static Presenter.Presentation present(JsonNode npc, Lookups lookups, Place place) {
        var form = new Form();
        Optional<UUID> portrait = lookups.file(npc, "token_asset_id");
        portrait.ifPresent(file -> form.page().paragraph(lookups.shown(file, Values.text(npc, "name"))));
        if (portrait.isEmpty() && npc.hasNonNull("token_asset_id")) {
            place.warning(FindingCode.MISSING_FILE, "The imported archive did not hold this NPC's picture.");
        }
        String secrets = Values.text(npc, "secrets");
        if (!secrets.isBlank()) {
            place.warning(
                    FindingCode.SECRETS_EXPOSED,
                    "This NPC's secrets, which Mimir shows to the game master alone, are there for every reader.");
        }
        return form.section("Overview")
                .line("Role", Values.text(npc, "role"))
                .text("Description", Values.text(npc, "description"))
                .text("Appearance", Values.text(npc, "appearance"))
                .text("Personality", Values.text(npc, "personality"))
                .text("Motivation", Values.text(npc, "motivation"))
                .section("Game master")
                .text("Secrets", secrets)
                .text("Stat block", StatBlock.ofNpc(npc, place))
                .present("NPC", portrait.orElse(null), true);
    }
}
