package dev.valise.richtext.html;

import dev.valise.richtext.Layout;
import dev.valise.richtext.Reading;
import dev.valise.richtext.syntax.Marks;
import java.util.Set;
import org.jsoup.nodes.Element;

/** What a node inherits from the elements around it. */
record Scope(Marks marks, Layout layout, boolean code, int depth) {

    static final Scope BODY = new Scope(Marks.NONE, Layout.PLAIN, false, 0);

    private static final Set<String> CODE = Set.of("code", "kbd", "samp", "tt");

    Scope inside(Element element, Reading reading) {
        reading.checkDepth(depth + 1);
        return new Scope(
                Styles.marks(element, marks),
                Styles.layout(element, layout),
                code || CODE.contains(element.normalName()),
                depth + 1);
    }

    Scope with(Marks others) {
        return new Scope(others, layout, code, depth);
    }

    Scope with(Layout other) {
        return new Scope(marks, other, code, depth);
    }
}
