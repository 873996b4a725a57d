package dev.valise.richtext.html;

import dev.valise.richtext.Addresses;
import dev.valise.richtext.Target;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.safety.Safelist;

/** What untrusted content may do in our page: the addresses it may use, and the markup that may reach a browser. */
final class DisplayPolicy {

    private static final Pattern LINK = Pattern.compile("(?i)https?://|mailto:|tel:");
    private static final Pattern PICTURE =
            Pattern.compile("(?i:https?://)|data:image/(?:png|jpeg|gif|webp|avif|bmp);base64,");
    private static final String[] HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"};
    // Never fetched: it only lets the allow-list judge the scheme of our own relative addresses.
    private static final String BASE = "https://valise.invalid/";
    private static final Safelist ALLOWED = allowed();

    private DisplayPolicy() {}

    /** Asks the caller about the project's own targets, and judges outside addresses itself. */
    static Addresses guard(Addresses own) {
        return new Addresses() {
            @Override
            public Optional<String> link(Target target) {
                if (target instanceof Target.Url url && url.address().startsWith("#")) {
                    return Optional.of("#" + HeadingIds.display(url.address()));
                }
                return target instanceof Target.Url url ? startingWith(LINK, url) : own.link(target);
            }

            @Override
            public Optional<String> image(Target target) {
                return target instanceof Target.Url url ? startingWith(PICTURE, url) : own.image(target);
            }
        };
    }

    /** A second guard, should the writer ever let something through. */
    static String clean(String html) {
        return Jsoup.clean(html, BASE, ALLOWED, new org.jsoup.nodes.Document.OutputSettings().prettyPrint(false));
    }

    private static Optional<String> startingWith(Pattern start, Target.Url url) {
        String address = url.address().startsWith("//") ? "https:" + url.address() : url.address();
        return Optional.of(address).filter(text -> start.matcher(text).lookingAt());
    }

    private static Safelist allowed() {
        Safelist allowed = new Safelist()
                .addTags(
                        "blockquote",
                        "br",
                        "caption",
                        "em",
                        "hr",
                        "mark",
                        "pre",
                        "s",
                        "strong",
                        "sub",
                        "table",
                        "tbody",
                        "thead",
                        "tr",
                        "u",
                        "ul")
                .addAttributes("a", "href", "title", "class", "target", "rel")
                .addAttributes("code", "class")
                .addAttributes("details", "class", "open", "data-kind")
                .addAttributes("div", "class", "id", "data-kind")
                .addAttributes("img", "src", "data-remote-src", "alt", "title", "width", "loading")
                .addAttributes("input", "checked", "disabled", "type")
                .addAttributes("li", "class")
                .addAttributes("ol", "start")
                .addAttributes("p", "class", "dir")
                .addAttributes("span", "data-color", "data-background")
                .addAttributes("summary", "class")
                .addAttributes("sup", "class")
                .addAttributes("td", "class", "colspan", "rowspan")
                .addAttributes("th", "class", "colspan", "rowspan")
                .addProtocols("a", "href", "http", "https", "mailto", "tel", "#")
                .addProtocols("img", "src", "http", "https", "data")
                .addProtocols("img", "data-remote-src", "http", "https")
                .preserveRelativeLinks(true);
        for (String heading : HEADINGS) {
            allowed.addAttributes(heading, "id", "class", "dir");
        }
        return allowed;
    }
}
