package dev.valise.format.mimir;

import dev.valise.archive.EntryNames;
import dev.valise.report.Finding;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/**
 * One line at the head of a stat block.
 *
 * @param key in the 5etools data
 * @param column the record's own field that says the same, or empty
 */
record Fact(String label, String key, String column, Function<JsonNode, String> phrase) {

    private static final Function<JsonNode, String> SIZES =
            Phrases.coded("T=Tiny, S=Small, M=Medium, L=Large, H=Huge, G=Gargantuan");
    private static final Function<JsonNode, String> ALIGNMENTS =
            Phrases.coded("L=lawful, N=neutral, C=chaotic, G=good, E=evil, U=unaligned, A=any alignment");
    private static final Function<JsonNode, String> SCHOOLS = Phrases.coded("""
            A=Abjuration, C=Conjuration, D=Divination, E=Enchantment, V=Evocation, I=Illusion, N=Necromancy,
            T=Transmutation""");
    private static final Function<JsonNode, String> ITEM_TYPES = Phrases.coded("""
            M=melee weapon, R=ranged weapon, A=ammunition, LA=light armor, MA=medium armor, HA=heavy armor, S=shield,
            P=potion, SC=scroll, RG=ring, RD=rod, WD=wand, G=adventuring gear, T=tool, AT=artisan's tools,
            INS=instrument, SCF=spellcasting focus, $=treasure""");
    private static final Function<JsonNode, String> DAMAGE_TYPES = Phrases.coded("""
            S=slashing, P=piercing, B=bludgeoning, A=acid, C=cold, F=fire, O=force, L=lightning, N=necrotic, I=poison,
            Y=psychic, R=radiant, T=thunder""");
    private static final Function<JsonNode, String> PROPERTIES = Phrases.coded("""
            A=ammunition, F=finesse, H=heavy, L=light, LD=loading, R=reach, S=special, T=thrown, 2H=two-handed,
            V=versatile""");

    static final List<Fact> OF_MONSTER = List.of(
            new Fact("Size", "size", "size", SIZES),
            new Fact("Creature type", "type", "creature_type", Phrases.ledBy("type")),
            new Fact("Alignment", "alignment", value -> ALIGNMENTS.apply(value).replace(", ", " ")),
            new Fact("Armor class", "ac", Phrases.ledBy("ac")),
            new Fact("Hit points", "hp", Phrases.ledBy("average")),
            new Fact("Speed", "speed", Phrases::speed),
            new Fact("Saving throws", "save", Phrases::words),
            new Fact("Skills", "skill", Phrases::words),
            new Fact("Vulnerable to", "vulnerable", Phrases.ledBy("vulnerable")),
            new Fact("Resistant to", "resist", Phrases.ledBy("resist")),
            new Fact("Immune to", "immune", Phrases.ledBy("immune")),
            new Fact("Immune to conditions", "conditionImmune", Phrases.ledBy("conditionImmune")),
            new Fact("Senses", "senses", Phrases::words),
            new Fact("Passive perception", "passive", Phrases::words),
            new Fact("Languages", "languages", Phrases::words),
            new Fact("Challenge", "cr", "cr", Phrases.ledBy("cr")));

    static final List<Fact> OF_ITEM = List.of(
            new Fact("Item type", "type", "item_type", ITEM_TYPES),
            new Fact("Rarity", "rarity", "rarity", Phrases::words),
            new Fact("Requires attunement", "reqAttune", Phrases::words),
            new Fact("Weapon category", "weaponCategory", Phrases::words),
            new Fact("Damage", "dmg1", Phrases::words),
            new Fact("Two-handed damage", "dmg2", Phrases::words),
            new Fact("Damage type", "dmgType", DAMAGE_TYPES),
            new Fact("Properties", "property", PROPERTIES),
            new Fact("Range", "range", Phrases::words),
            new Fact("Attack and damage bonus", "bonusWeapon", Phrases::words),
            new Fact("Armor class", "ac", Phrases::words),
            new Fact("Armor class bonus", "bonusAc", Phrases::words),
            new Fact("Weight", "weight", Phrases.inUnit("lb.")),
            new Fact("Value", "value", Phrases.inUnit("cp")));

    static final List<Fact> OF_SPELL = List.of(
            new Fact("Level", "level", "level", Phrases.coded("0=Cantrip")),
            new Fact("School", "school", "school", SCHOOLS),
            new Fact("Casting time", "time", Phrases::castingTime),
            new Fact("Range", "range", Phrases::range),
            new Fact("Components", "components", Phrases::components),
            new Fact("Duration", "duration", Phrases::duration),
            new Fact("Cast as", "meta", Phrases::words),
            new Fact("Damage types", "damageInflict", Phrases::words),
            new Fact("Classes", "classes", Phrases::classes));

    private Fact(String label, String key, Function<JsonNode, String> phrase) {
        this(label, key, "", phrase);
    }

    /** What the data says, and beside it what the record says if that is something else. */
    String words(JsonNode data, JsonNode record) {
        String stated = phrase.apply(data.path(key));
        String listed = column.isEmpty() ? "" : phrase.apply(record.path(column));
        return EntryNames.fold(stated).contains(EntryNames.fold(Finding.shorten(listed)))
                ? stated
                : Values.remarked(stated, listed);
    }
}
