package dev.valise.richtext.syntax;

import dev.valise.richtext.Inline;
import dev.valise.richtext.Target;
import java.util.ArrayList;
import java.util.List;

/** The styles, colours and link in force at one place in a line, outermost first. Each is an inline with no content. */
public record Marks(List<Inline> all) {

    public static final Marks NONE = new Marks(List.of());

    public Marks with(Inline.Style style) {
        return with(new Inline.Styled(style, List.of()));
    }

    /** Ignores what is no colour. */
    public Marks withColor(String color, boolean background) {
        return Inline.Colored.isColor(color) ? with(new Inline.Colored(color, background, List.of())) : this;
    }

    public Marks withLink(Target target, String title) {
        return with(new Inline.Link(target, List.of(), title, false));
    }

    /** A mark replaces another of its kind, which bounds how deep a line can nest. */
    Marks with(Inline mark) {
        if (all.contains(mark)) {
            return this;
        }
        var marks = new ArrayList<>(all);
        marks.removeIf(other -> areRivals(mark, other));
        marks.add(mark);
        return new Marks(marks);
    }

    public boolean hasLink() {
        return all.stream().anyMatch(Inline.Link.class::isInstance);
    }

    static Inline around(Inline mark, List<Inline> content) {
        if (mark instanceof Inline.Styled styled) {
            return new Inline.Styled(styled.style(), content);
        } else if (mark instanceof Inline.Colored colored) {
            return new Inline.Colored(colored.color(), colored.background(), content);
        }
        var link = (Inline.Link) mark;
        return new Inline.Link(link.target(), content, link.title(), link.mention());
    }

    private static boolean areRivals(Inline one, Inline other) {
        if (one instanceof Inline.Colored first && other instanceof Inline.Colored second) {
            return first.background() == second.background();
        }
        return one instanceof Inline.Link && other instanceof Inline.Link;
    }
}
