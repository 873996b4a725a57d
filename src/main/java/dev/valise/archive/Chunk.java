package dev.valise.archive;

/**
 * A part of a stream that can be compressed by itself.
 *
 * @param before the part before it, to which it may refer back
 */
@SuppressWarnings("ArrayRecordComponent") // Chunks are never compared, and copying them would cost time.
record Chunk(byte[] before, byte[] bytes, boolean last) {

    boolean first() {
        return before.length == 0;
    }

    byte[] deflate() {
        return ByteSample.packingFor(bytes).deflate(this);
    }
}
