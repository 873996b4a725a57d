package dev.valise.richtext;

import dev.valise.report.Findings;
import dev.valise.report.Place;
import dev.valise.richtext.html.HeadingIds;
import dev.valise.richtext.html.HtmlReader;
import dev.valise.richtext.html.HtmlWriter;
import dev.valise.richtext.markdown.Dialect;
import dev.valise.richtext.markdown.MarkdownReader;
import dev.valise.richtext.markdown.MarkdownWriter;
import dev.valise.richtext.prosemirror.Mentions;
import dev.valise.richtext.prosemirror.ProseMirrorReader;
import dev.valise.richtext.prosemirror.ProseMirrorWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Each writer with the reader of what it writes, addressing the {@link KitchenSink}'s project as its format would. */
enum Syntax {
    BOOKSTACK_PAGE("bookstack-page.html"),
    BOOKSTACK_DESCRIPTION("bookstack-description.html"),
    DISPLAY("display.html"),
    VAULT("vault.md"),
    BOOKSTACK_MARKDOWN("bookstack.md"),
    MIMIR("mimir.md"),
    PROSEMIRROR("prosemirror.json");

    static final int DEPTH = 200;
    static final Target.Element HARBOUR = new Target.Element(new UUID(0, 1), null);
    static final Target.Element FEES = new Target.Element(HARBOUR.id(), "Fees & dues");
    static final Target.File MAP = new Target.File(new UUID(0, 2));

    final String goldenFile;

    Syntax(String goldenFile) {
        this.goldenFile = goldenFile;
    }

    String write(Document document) {
        return write(document, new Findings());
    }

    String write(Document document, Findings findings) {
        Place place = findings.at("Log");
        return switch (this) {
            case BOOKSTACK_PAGE -> HtmlWriter.bookStackPage(document, this::address, place);
            case BOOKSTACK_DESCRIPTION -> HtmlWriter.bookStackDescription(document, this::address, place);
            case DISPLAY -> HtmlWriter.display(document, this::address, place);
            case VAULT -> MarkdownWriter.write(document, Dialect.VAULT, this::address, place);
            case BOOKSTACK_MARKDOWN -> MarkdownWriter.write(document, Dialect.BOOKSTACK, this::address, place);
            case MIMIR -> MarkdownWriter.write(document, Dialect.MIMIR, Addresses.URLS, place);
            case PROSEMIRROR -> {
                Mentions mentions = target -> Optional.of(new Mentions.Mention("harbour", "ITEM", "Harbour"));
                var lines = new StringJoiner(",\n", "[\n", "\n]");
                ProseMirrorWriter.write(document, this::address, mentions, place)
                        .forEach(node -> lines.add(node.toString()));
                yield lines.toString();
            }
        };
    }

    Document read(String text) {
        return read(text, new Findings());
    }

    Document read(String text, Findings findings) {
        var reading = new Reading(new Project(this), findings.at("Log"), DEPTH);
        return switch (this) {
            case BOOKSTACK_PAGE, BOOKSTACK_DESCRIPTION, DISPLAY -> HtmlReader.read(text, reading);
            case VAULT -> MarkdownReader.read(text, Dialect.VAULT, reading);
            case BOOKSTACK_MARKDOWN -> MarkdownReader.read(text, Dialect.BOOKSTACK, reading);
            case MIMIR -> MarkdownReader.read(text, Dialect.MIMIR, reading);
            case PROSEMIRROR -> ProseMirrorReader.read(JsonMapper.shared().readTree(text), reading);
        };
    }

    private Optional<String> address(Target target) {
        if (target instanceof Target.Url url) {
            return Optional.of(url.address());
        }
        List<String> pageAnchorFile = switch (this) {
            case VAULT -> List.of("Harbour.md", "#Fees%20&%20dues", "attachments/map.png");
            case DISPLAY -> List.of("#/harbour", "/" + HeadingIds.display(FEES.heading()), "/assets/map");
            case PROSEMIRROR -> List.of("", "", "media:img-map");
            default ->
                List.of("[[bsexport:page:1]]", "#" + HeadingIds.bookStack(FEES.heading()), "[[bsexport:image:2]]");
        };
        return Optional.of(
                target.equals(MAP)
                        ? pageAnchorFile.get(2)
                        : pageAnchorFile.get(0) + (target.equals(FEES) ? pageAnchorFile.get(1) : ""));
    }

    private record Project(Syntax syntax) implements Resolver {

        @Override
        public Optional<Target> link(String address) {
            return Stream.<Target>of(HARBOUR, FEES, MAP)
                    .filter(target -> syntax.address(target).orElseThrow().equals(address))
                    .findFirst()
                    .or(() -> address.contains("missing") ? Optional.empty() : Optional.of(new Target.Url(address)));
        }

        @Override
        public Optional<Target> wikiLink(String name) {
            return Optional.ofNullable(
                    Map.<String, Target>of("Harbour", HARBOUR, "Harbour#Fees & dues", FEES, "map.png", MAP)
                            .get(name));
        }

        @Override
        public Optional<Target> mention(String id) {
            return id.equals("harbour") || id.equals("7") ? Optional.of(HARBOUR) : Optional.empty();
        }

        @Override
        public Optional<String> title(Target target) {
            return Optional.of("Harbour");
        }

        @Override
        public Optional<Document> include(String reference) {
            return Optional.ofNullable(
                            Map.of("1#bkmrk-motto", "Hold _fast_", "Rules", "* No __oars__[^1]\n\n[^1]: Or poles.")
                                    .get(reference))
                    .map(VAULT::read);
        }
    }
}
