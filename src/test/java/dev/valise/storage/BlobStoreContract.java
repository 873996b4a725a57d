package dev.valise.storage;

import static dev.valise.report.ErrorCode.MEDIA_DOWNLOAD_FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.valise.report.ErrorCode;
import dev.valise.report.ValiseException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Javadoc of {@link BlobStore} promises. Each store's test extends this. */
abstract class BlobStoreContract {

    static final String KEY = "projects/p/blob";
    static final int BUFFER = BackgroundBatch.BUFFER_SIZE;
    static final int PART = S3Batch.PART_SIZE;

    /** The store under test, empty at the start of each test. */
    abstract BlobStore store();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, BUFFER - 1, BUFFER, BUFFER + 1, PART, 2 * PART + 1})
    void aBlobComesBackAsItWasPut(int size) throws IOException {
        byte[] content = bytes(size);

        put(KEY, content);

        assertThat(Arrays.mismatch(read(store().open(KEY)), content)).isEqualTo(-1);
    }

    @Test
    void aLaterBatchReplacesABlob() throws IOException {
        put(KEY, bytes(100));
        put(KEY, bytes(3));

        assertThat(read(store().open(KEY))).isEqualTo(bytes(3));
    }

    @ParameterizedTest
    @CsvSource({"0,100", "0,1", "99,1", "10,25", "40,0", "100,0"})
    void aRangeIsExactlyTheBytesAskedFor(int offset, int length) throws IOException {
        put(KEY, bytes(100));

        assertThat(read(store().open(KEY, offset, length)))
                .isEqualTo(Arrays.copyOfRange(bytes(100), offset, offset + length));
    }

    @ParameterizedTest
    @CsvSource({"0,101", "99,2", "100,1", "101,0"})
    void aRangePastTheEndFailsBeforeAnyByteIsRead(int offset, int length) {
        put(KEY, bytes(100));

        assertFails(() -> store().open(KEY, offset, length), MEDIA_DOWNLOAD_FAILED, "shorter");
    }

    @Test
    void aMissingBlobIsNamed() {
        assertFails(() -> store().open(KEY), MEDIA_DOWNLOAD_FAILED, KEY + " is missing");
        assertFails(() -> store().open(KEY, 0, 1), MEDIA_DOWNLOAD_FAILED, KEY + " is missing");
        assertFails(() -> store().open(KEY, 0, 0), MEDIA_DOWNLOAD_FAILED, KEY + " is missing");
    }

    @Test
    void severalThreadsPutIntoOneBatch() throws IOException {
        try (BlobStore.Batch batch = store().begin()) {
            IntStream.range(0, 60).parallel().forEach(i -> batch.put(KEY + i, new ByteArrayInputStream(bytes(i))));
            batch.sync();
        }

        for (int i = 0; i < 60; i++) {
            assertThat(read(store().open(KEY + i))).isEqualTo(bytes(i));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, BUFFER + 1, PART + 1})
    void aFailureOfTheContentPassesThrough(int after) {
        var corrupted = new ValiseException(ErrorCode.CORRUPTED_ARCHIVE, "The CRC is wrong.");

        try (BlobStore.Batch batch = store().begin()) {
            assertThatThrownBy(() -> batch.put(KEY, followedBy(after, () -> {
                        throw corrupted;
                    })))
                    .isSameAs(corrupted);
        }
        store().deleteAll("projects/p");

        assertThat(store().folders("projects")).isEmpty();
    }

    @Test
    void aCheckedFailureOfTheContentIsNotTakenForTheStores() {
        var broken = new IOException("No space left on device");

        try (BlobStore.Batch batch = store().begin()) {
            assertThatThrownBy(() -> batch.put(KEY, followedBy(5, () -> {
                        throw broken;
                    })))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasCause(broken);
        }
    }

    @Test
    void closingStopsAPutThatWouldNeverEnd() {
        var reading = new CompletableFuture<Void>();
        BlobStore.Batch batch = store().begin();
        var put = CompletableFuture.runAsync(() -> batch.put(KEY, followedBy(1, () -> {
            reading.complete(null);
            return 0;
        })));
        reading.join();

        batch.close();

        assertThatThrownBy(put::join).hasCauseInstanceOf(IllegalStateException.class);
        assertThatIllegalStateException().isThrownBy(() -> batch.put(KEY, InputStream.nullInputStream()));
        assertThatIllegalStateException().isThrownBy(batch::sync);
    }

    @Test
    void deletingAFolderSparesOneWhoseNameStartsTheSame() throws IOException {
        put("projects/a/one", bytes(1));
        put("projects/a/deep/two", bytes(2));
        put("projects/ab/one", bytes(3));

        store().deleteAll("projects/a");
        store().deleteAll("projects/a");

        assertThat(store().folders("projects")).containsExactly("ab");
        assertThat(read(store().open("projects/ab/one"))).isEqualTo(bytes(3));
    }

    @Test
    void foldersAreTheNamesDirectlyBelowAndNotBlobs() {
        assertThat(store().folders("projects")).isEmpty();

        put("projects/b/one", bytes(1));
        put("projects/b/two", bytes(1));
        put("projects/a/deep/one", bytes(1));
        put("projects/blob", bytes(1));
        put("uploads/c/archive", bytes(1));

        assertThat(store().folders("projects")).containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "projects/", "projects//p", "projects/p/..", "projects\\p", "Map of Ys.png"})
    void whatIsNoKeyIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> put(text, bytes(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> store().open(text));
        assertThatIllegalArgumentException().isThrownBy(() -> store().deleteAll(text));
        assertThatIllegalArgumentException().isThrownBy(() -> store().folders(text));
    }

    final void put(String key, byte[] content) {
        try (BlobStore.Batch batch = store().begin()) {
            batch.put(key, new ByteArrayInputStream(content));
            batch.sync();
        }
    }

    static byte[] bytes(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    static byte[] read(InputStream blob) throws IOException {
        try (blob) {
            return blob.readAllBytes();
        }
    }

    static void assertFails(ThrowingCallable call, ErrorCode code, String words) {
        assertThatThrownBy(call)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        ValiseException.class, e -> assertThat(e.code()).isEqualTo(code));
    }

    /** {@code size} bytes, and then whatever {@code rest} answers to each read. */
    static InputStream followedBy(int size, NextByte rest) {
        return new SequenceInputStream(new ByteArrayInputStream(bytes(size)), new InputStream() {
            @Override
            public int read() throws IOException {
                return rest.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Arrays.fill(buffer, offset, offset + length, (byte) read());
                return length;
            }
        });
    }

    interface NextByte {
        int read() throws IOException;
    }
}
