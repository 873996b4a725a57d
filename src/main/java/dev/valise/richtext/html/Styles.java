package dev.valise.richtext.html;

import dev.valise.richtext.Inline;
import dev.valise.richtext.Layout;
import dev.valise.richtext.syntax.Marks;
import dev.valise.richtext.syntax.Numbers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;

/** What an element's name, classes and inline CSS say about its text. */
final class Styles {

    static final int INDENT_PIXELS = 40;

    private static final Set<String> KNOWN =
            Set.of(("a abbr address article aside audio b bdi bdo big blockquote body br button "
                            + "caption center cite code col colgroup data dd del details dfn div dl dt em embed figcaption figure font footer "
                            + "h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins kbd label li link main mark meta nav nobr object ol p param "
                            + "picture pre q rp rt ruby s samp script section small source span strike strong style sub summary sup table "
                            + "tbody td tfoot th thead time title tr track tt u ul var video wbr")
                    .split(" ", -1));
    private static final Set<String> NO_COLOR = Set.of("inherit", "initial", "unset", "transparent", "currentcolor");

    private Styles() {}

    static boolean isKnown(String name) {
        return KNOWN.contains(name);
    }

    /** 0 for what is no heading. */
    static int headingLevel(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && name.charAt(1) >= '1' && name.charAt(1) <= '6'
                ? name.charAt(1) - '0'
                : 0;
    }

    static Marks marks(Element element, Marks outer) {
        Map<String, String> css = css(element);
        String weight = css.getOrDefault("font-weight", "");
        Marks marks = switch (element.normalName()) {
            // Google Docs wraps whatever is copied from it in a bold element that is not bold.
            case "strong", "b", "dt" -> weight.equals("normal") ? outer : outer.with(Inline.Style.STRONG);
            case "em", "i", "cite", "dfn", "var", "figcaption" -> outer.with(Inline.Style.EMPHASIS);
            case "u", "ins" -> outer.with(Inline.Style.UNDERLINE);
            case "s", "strike", "del" -> outer.with(Inline.Style.STRIKE);
            case "sub" -> outer.with(Inline.Style.SUBSCRIPT);
            case "sup" -> outer.with(Inline.Style.SUPERSCRIPT);
            case "mark" -> outer.with(Inline.Style.HIGHLIGHT);
            case "font" -> outer.withColor(element.attr("color"), false);
            default -> outer;
        };
        return css.isEmpty() ? marks : marks(css, marks);
    }

    static Layout layout(Element element, Layout outer) {
        if (element.attributesSize() == 0 && !element.nameIs("center")) {
            return outer;
        }
        Map<String, String> css = css(element);
        Layout.Alignment alignment = alignment(element, css);
        int pixels = Numbers.whole(css.getOrDefault("padding-left", css.getOrDefault("margin-left", "")), 0);
        String direction = element.attr("dir");
        var layout = new Layout(
                alignment == Layout.Alignment.NONE ? outer.alignment() : alignment,
                outer.indent() + pixels / INDENT_PIXELS,
                direction.isEmpty() ? outer.rightToLeft() : direction.equalsIgnoreCase("rtl"));
        return layout.equals(outer) ? outer : layout;
    }

    static int width(Element image) {
        return Numbers.whole(image.attr("width"), Numbers.whole(css(image).getOrDefault("width", ""), 0));
    }

    /** Whether an attribute or a style sets the {@code width} or the {@code height}. */
    static boolean sets(String dimension, Element element) {
        String value = element.attr("style").contains(dimension)
                ? css(element).getOrDefault(dimension, element.attr(dimension))
                : element.attr(dimension);
        return !value.isBlank() && !value.equals("auto");
    }

    /** What follows the prefix in the first class that has it, else the empty string. */
    static String classAfter(String prefix, Element element) {
        if (!element.className().contains(prefix)) {
            return "";
        }
        return element.classNames().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .findFirst()
                .orElse("");
    }

    private static Marks marks(Map<String, String> css, Marks outer) {
        String weight = css.getOrDefault("font-weight", "");
        String decoration = css.getOrDefault("text-decoration", css.getOrDefault("text-decoration-line", ""));
        Marks marks =
                weight.startsWith("bold") || Numbers.whole(weight, 0) >= 600 ? outer.with(Inline.Style.STRONG) : outer;
        marks = "italic".equals(css.get("font-style")) ? marks.with(Inline.Style.EMPHASIS) : marks;
        marks = decoration.contains("underline") ? marks.with(Inline.Style.UNDERLINE) : marks;
        marks = decoration.contains("line-through") ? marks.with(Inline.Style.STRIKE) : marks;
        return marks.withColor(css.getOrDefault("color", ""), false)
                .withColor(css.getOrDefault("background-color", css.getOrDefault("background", "")), true);
    }

    private static Layout.Alignment alignment(Element element, Map<String, String> css) {
        String keyword = element.nameIs("center") ? "center" : classAfter("align-", element);
        return Layout.Alignment.of(keyword.isEmpty() ? css.getOrDefault("text-align", element.attr("align")) : keyword);
    }

    private static Map<String, String> css(Element element) {
        String style = element.attr("style");
        if (style.isEmpty()) {
            return Map.of();
        }
        var css = new HashMap<String, String>();
        for (String declaration : style.toLowerCase(Locale.ROOT).split(";", -1)) {
            int colon = declaration.indexOf(':');
            String value =
                    declaration.substring(colon + 1).replace("!important", "").strip();
            if (colon > 0 && !NO_COLOR.contains(value)) {
                css.put(declaration.substring(0, colon).strip(), value);
            }
        }
        return css;
    }
}
