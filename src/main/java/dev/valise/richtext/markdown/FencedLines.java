package dev.valise.richtext.markdown;

import org.commonmark.node.CustomBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** A vault's formula ({@code $$}) that opens a line and runs on over further lines. */
final class FencedLines extends CustomBlock {

    private final String fence;
    private final StringBuilder lines = new StringBuilder();
    private boolean closed;

    private FencedLines(String fence) {
        this.fence = fence;
    }

    static @Nullable BlockStart tryStart(ParserState state) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= 4 || start + 2 > line.length()) {
            return BlockStart.none();
        }
        String fence = line.subSequence(start, start + 2).toString();
        if (!fence.equals("$$") || line.toString().indexOf(fence, start + 2) >= 0) {
            return BlockStart.none();
        }
        return BlockStart.of(new FencedLines(fence).new LineParser()).atIndex(start + 2);
    }

    boolean isClosed() {
        return closed;
    }

    String inside() {
        return lines.substring(0, lines.indexOf(fence)).strip();
    }

    /** What follows the closing fence on its line; everything, if there is no such fence. */
    String after() {
        return closed ? lines.substring(lines.indexOf(fence) + 2) : fence + lines;
    }

    private final class LineParser extends AbstractBlockParser {

        @Override
        public FencedLines getBlock() {
            return FencedLines.this;
        }

        @Override
        public @Nullable BlockContinue tryContinue(ParserState state) {
            return closed ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            String text = line.getContent().toString();
            lines.append(text).append('\n');
            closed = text.contains(fence);
        }
    }
}
