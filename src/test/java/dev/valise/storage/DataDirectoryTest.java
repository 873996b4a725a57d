package dev.valise.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {

    @TempDir
    Path parent;

    @Test
    void aSecondUserIsRefusedAndTakesNothingFromTheFirst() throws IOException {
        DataDirectory first = DataDirectory.open(parent);
        Path upload = Files.writeString(first.tmp().resolve("upload"), "half of an archive");

        assertThatThrownBy(() -> DataDirectory.open(parent.resolve("tmp/..")))
                .isInstanceOf(StorageRefusal.class)
                .hasMessageContaining("Another Valise is running");

        assertThat(upload).exists();
        first.close();
    }

    @Test
    void theNextStartEmptiesTmpAndKeepsSecrets() throws IOException {
        DataDirectory first = DataDirectory.open(parent);
        String token = first.secret("token");
        Files.createDirectories(first.tmp().resolve("conversion/blobs"));
        first.close();

        DataDirectory second = DataDirectory.open(parent);

        assertThat(second.tmp()).isEmptyDirectory();
        assertThat(second.secret("token")).isEqualTo(token).hasSize(64).isNotEqualTo(second.secret("other"));
        second.close();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyItsOwnerCanReadIt() throws IOException {
        DataDirectory directory = DataDirectory.open(parent.resolve("new/data"));
        directory.secret("token");

        assertThat(permissions(directory.root())).isEqualTo("rwx------");
        assertThat(permissions(directory.blobs())).isEqualTo("rwx------");
        assertThat(permissions(directory.secretFile("token"))).isEqualTo("rw-------");
        directory.close();
    }

    @Test
    void somebodyElsesTmpIsNotEmptied() throws IOException {
        Path notes =
                Files.writeString(Files.createDirectory(parent.resolve("tmp")).resolve("notes"), "mine");

        assertThatThrownBy(() -> DataDirectory.open(parent)).hasMessageContaining("has files in tmp");

        assertThat(notes).exists();
    }

    @Test
    void aFileIsRefusedByName() throws IOException {
        Path file = Files.createFile(parent.resolve("file"));

        assertThatThrownBy(() -> DataDirectory.open(file))
                .isInstanceOf(StorageRefusal.class)
                .hasMessageContaining(file + " cannot be used");
    }

    private static String permissions(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
