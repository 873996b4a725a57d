package dev.valise.richtext;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How the author of a Markdown text spelled its blocks. Only the Markdown reader and writer look inside. */
public final class Spellings {

    static final Spellings NONE = new Spellings(new IdentityHashMap<>());

    // By identity: two equal paragraphs can be spelled differently.
    private final IdentityHashMap<Block, Spelling> byBlock;

    public Spellings(IdentityHashMap<Block, Spelling> byBlock) {
        this.byBlock = new IdentityHashMap<>(byBlock);
    }

    public @Nullable Spelling of(Block block) {
        return byBlock.get(block);
    }

    void copyInto(Map<Block, Spelling> others) {
        others.putAll(byBlock);
    }

    @Override
    public String toString() {
        return byBlock.size() + " remembered";
    }

    /** The source of one block. */
    public interface Spelling {

        /** The same source, standing for inlines that have gone through the given rewrite. */
        Spelling rewritten(UnaryOperator<List<Inline>> rewrite);
    }
}
