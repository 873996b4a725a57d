package dev.valise.storage;

import static dev.valise.report.ErrorCode.MEDIA_DOWNLOAD_FAILED;
import static dev.valise.report.ErrorCode.MEDIA_UPLOAD_FAILED;
import static dev.valise.report.ErrorCode.STORAGE_ERROR;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileBlobStoreTest extends BlobStoreContract {

    @TempDir
    Path root;

    @Override
    BlobStore store() {
        return FileBlobStore.durable(root);
    }

    @Test
    void aTemporaryStoreMakesItsOwnDirectory() throws IOException {
        BlobStore temporary = BlobStore.temporary(root.resolve("conversion"));

        try (BlobStore.Batch batch = temporary.begin()) {
            batch.put(KEY, new ByteArrayInputStream(bytes(9)));
            batch.sync();
        }

        assertThat(read(temporary.open(KEY))).isEqualTo(bytes(9));
    }

    @Test
    void aFileThatCannotBeWrittenIsAFailedUpload() throws IOException {
        Files.createDirectories(root.resolve(KEY));

        assertFails(() -> put(KEY, bytes(1)), MEDIA_UPLOAD_FAILED, KEY);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsSaidToBeFull() throws IOException {
        Files.createDirectories(root.resolve(KEY).getParent());
        Files.createSymbolicLink(root.resolve(KEY), Path.of("/dev/full"));

        assertFails(() -> put(KEY, bytes(1)), STORAGE_ERROR, "is full");
    }

    @Test
    void syncFailsIfWhatWasPutCannotBeFlushed() throws IOException {
        try (BlobStore.Batch batch = store().begin()) {
            batch.put(KEY, new ByteArrayInputStream(bytes(1)));
            batch.sync();
            Disk.deleteTree(root.resolve("projects/p"));

            assertFails(batch::sync, MEDIA_UPLOAD_FAILED, "could not store");
        }
    }

    @Test
    void aFileThatShrinksWhileItIsReadDoesNotJustEnd() throws IOException {
        put(KEY, bytes(100));

        try (InputStream blob = store().open(KEY)) {
            Files.write(root.resolve(KEY), bytes(50));

            assertFails(blob::readAllBytes, MEDIA_DOWNLOAD_FAILED, "shorter");
        }
    }
}
