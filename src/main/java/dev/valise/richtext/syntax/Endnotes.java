package dev.valise.richtext.syntax;

import dev.valise.richtext.Block;
import dev.valise.richtext.Document;
import dev.valise.richtext.Inline;
import dev.valise.richtext.Walk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Lays out footnotes for a syntax that has none, where their labels are shown to readers. */
public final class Endnotes {

    private Endnotes() {}

    /**
     * The same text with the footnotes gathered at the end under a rule. If Valise made up any label, they come in the
     * order of their marks, and all are numbered but those that their author labelled with a word.
     */
    public static Document gathered(Document document) {
        var labels = new ArrayList<String>();
        Walk.blocks(document.blocks(), block -> {
            if (block instanceof Block.Footnote footnote) {
                labels.add(footnote.label());
            }
        });
        if (labels.isEmpty()) {
            return document;
        }
        if (labels.stream().noneMatch(Block.Footnote::isMadeUp)) {
            return last(document, footnote -> 0);
        }
        Map<String, Integer> ranks = ranks(document, labels);
        var numbers = new HashMap<String, String>();
        ranks.keySet().stream()
                .filter(label -> !isWord(label))
                .forEach(label -> numbers.put(label, String.valueOf(numbers.size() + 1)));
        return last(document, footnote -> ranks.getOrDefault(key(footnote.label()), 0))
                .withFootnoteLabels(label -> numbers.getOrDefault(key(label), label));
    }

    private static Map<String, Integer> ranks(Document document, List<String> labels) {
        var ranks = new LinkedHashMap<String, Integer>();
        Walk.inlines(document.blocks(), inline -> {
            if (inline instanceof Inline.FootnoteMark mark) {
                ranks.putIfAbsent(key(mark.label()), ranks.size());
            }
        });
        labels.forEach(label -> ranks.putIfAbsent(key(label), ranks.size()));
        return ranks;
    }

    private static Document last(Document document, ToIntFunction<Block.Footnote> rank) {
        var text = new ArrayList<Block>();
        var footnotes = new ArrayList<Block.Footnote>();
        for (Block block : document.blocks()) {
            if (block instanceof Block.Footnote footnote) {
                footnotes.add(footnote);
            } else {
                text.add(block);
            }
        }
        if (!footnotes.isEmpty()) {
            footnotes.sort(Comparator.comparingInt(rank));
            text.add(new Block.Rule());
            text.addAll(footnotes);
        }
        return document.withBlocks(text);
    }

    private static boolean isWord(String label) {
        return !Block.Footnote.isMadeUp(label) && label.codePoints().anyMatch(Character::isLetter);
    }

    private static String key(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
