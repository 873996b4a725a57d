package dev.valise.richtext.markdown;

import dev.valise.richtext.Reading;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.Scanner;

/** One shared parser for each dialect. */
final class Parsers {

    // Past its own limits the parser makes text of the markup, so they have to lie beyond ours.
    private static final int DEEPEST = Reading.DEEPEST + 10;
    // The parser pads short rows, so a small text can ask for a great many cells.
    private static final int MOST_CELLS = 200_000;
    private static final Map<Dialect, Parser> WITH_TABLES = new EnumMap<>(Dialect.class);

    static {
        for (Dialect dialect : Dialect.values()) {
            var tables = TablesExtension.builder().maxCells(MOST_CELLS).build();
            WITH_TABLES.put(
                    dialect, builder(dialect).extensions(List.of(tables)).build());
        }
    }

    private Parsers() {}

    static Parser of(Dialect dialect) {
        return Objects.requireNonNull(WITH_TABLES.get(dialect));
    }

    static Parser withoutTables(Dialect dialect) {
        return builder(dialect).build();
    }

    private static Parser.Builder builder(Dialect dialect) {
        Parser.Builder parser = Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST)
                .extensions(List.of(
                        StrikethroughExtension.builder().requireTwoTildes(true).build()));
        return switch (dialect) {
            case VAULT ->
                parser.extensions(List.of(
                        new VaultSyntax(),
                        FootnotesExtension.builder().inlineFootnotes(true).build()));
            case BOOKSTACK ->
                parser.customInlineContentParserFactory(new InlineRule('{', Special.Kind.INCLUDE, Parsers::include));
            case MIMIR ->
                parser.extensions(List.of(FootnotesExtension.create()))
                        .customInlineContentParserFactory(
                                new InlineRule('{', Special.Kind.CATALOG_TAG, CatalogTags::skip))
                        .enabledBlockTypes(Set.of(
                                Heading.class,
                                BlockQuote.class,
                                FencedCodeBlock.class,
                                IndentedCodeBlock.class,
                                ThematicBreak.class,
                                ListBlock.class));
        };
    }

    private static boolean include(Scanner text) {
        if (!text.next("{{@")) {
            return false;
        }
        text.next(' ');
        return Character.isDigit(text.peek())
                && text.find(c -> c == '{' || c == '}' || c == '\n') > 0
                && text.next("}}");
    }
}
