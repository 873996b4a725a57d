package dev.valise.richtext;

import java.util.Optional;

/**
 * Tells a reader what the addresses in a text mean. An empty answer means "broken": the reader keeps the words and
 * reports a {@code BrokenLink} itself.
 */
@FunctionalInterface
public interface Resolver {

    /** For text that cannot point into its project: every address stays as it is. */
    Resolver URLS = address -> Optional.of(new Target.Url(address));

    /** Any link's address, external and {@code #anchor} ones too, with escapes undone but still percent-encoded. */
    Optional<Target> link(String address);

    /** The address of a picture or player. A picture that resolves to an element becomes a link to it. */
    default Optional<Target> image(String address) {
        return link(address);
    }

    /**
     * What a wiki link or embed names, without its shown text: {@code Folder/Note#Heading}, {@code #^block} or
     * {@code a.png}. An embedded file becomes a picture, player or link, as its extension suggests.
     */
    default Optional<Target> wikiLink(String name) {
        return Optional.empty();
    }

    /** The element id in a ProseMirror mention. */
    default Optional<Target> mention(String id) {
        return Optional.empty();
    }

    /** The title of an element or file, to show for a BookStack token that stands bare in the text. */
    default Optional<String> title(Target target) {
        return Optional.empty();
    }

    /**
     * The blocks that stand for a BookStack include ({@code 3} or {@code 3#bkmrk-motto}) or for a vault's embed of a
     * note ({@code Note#Heading}). The resolver guards against cycles and runaway growth; the reader reports
     * {@code IncludeResolved}. With no answer, an embed becomes a link through {@link #wikiLink}, and an include
     * stays as text and is reported as broken.
     */
    default Optional<Document> include(String reference) {
        return Optional.empty();
    }
}
