package dev.valise.richtext;

import java.util.Optional;

/**
 * Tells a writer how the target format spells a {@link Target}. An empty answer means "cannot link": the writer keeps
 * the words and reports {@code LinkFlattened} itself.
 */
@FunctionalInterface
public interface Addresses {

    /** For a format that cannot point into its project: only a {@link Target.Url} has an address. */
    Addresses URLS = target -> target instanceof Target.Url url ? Optional.of(url.address()) : Optional.empty();

    /** The whole address, anchor included, percent-encoded as needed. Asked about every target, URLs too. */
    Optional<String> link(Target target);

    /** The address under which a picture can be shown. With none, the picture becomes a {@link #link} if it can. */
    default Optional<String> image(Target target) {
        return link(target);
    }

    /** The name of a file, to show for a link that stands for a picture without words. */
    default Optional<String> name(Target target) {
        return Optional.empty();
    }
}
