package dev.valise.richtext.prosemirror;

import dev.valise.richtext.Target;
import java.util.Optional;

/** Tells the writer what Inkweld must know about an element that is linked to. With no answer, the words stay. */
@FunctionalInterface
public interface Mentions {

    Optional<Mention> of(Target.Element target);

    /**
     * An element as a mention names it.
     *
     * @param id the element's id in the archive being written
     * @param type {@code ITEM}, {@code FOLDER}, {@code WORLDBUILDING} and so on
     * @param name the element's name, whatever the link's words are
     */
    record Mention(String id, String type, String name) {}
}
