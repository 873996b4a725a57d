package dev.valise.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.valise.Client;
import dev.valise.Samples;
import dev.valise.storage.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullDiskIT {

    /** Runs its arguments with a disk of 8 MiB at ./data, which no other process sees. */
    private static final List<String> SMALL_DISK =
            List.of("unshare", "-rm", "sh", "-c", "mount -t tmpfs -o size=8m small data && exec \"$@\"", "sh");

    @TempDir
    Path folder;

    @Test
    void aFullDiskIsAStorageErrorAndTheServiceRecovers() throws Exception {
        Files.createDirectory(folder.resolve("data"));
        assumeTrue(canMount(), "This system lets no test mount a small disk");
        try (ValiseProcess service = ValiseProcess.in(folder)
                .on(TestDatabase.create())
                .under(SMALL_DISK)
                .start()) {
            Client client = service.client();
            Path data = Path.of("/proc/" + service.pid() + "/cwd/data");

            // The first does not fit as an upload, and the second not once more as a blob.
            for (int mebibytes : List.of(9, 5)) {
                assertThat(client.importArchive(
                                        Samples.large("Too much", mebibytes).zip())
                                .problem(500, "StorageError"))
                        .contains("full");
                await().untilAsserted(() -> assertThat(data.resolve("tmp")).isEmptyDirectory());
            }

            String id = client.importArchive(Samples.large("Fits", 3).zip()).id();
            assertThat(client.all("/projects")).hasSize(1);
            assertThat(data.resolve("blobs/projects").toFile().list()).containsExactly(id);
        }
    }

    private boolean canMount() throws InterruptedException {
        var command = new ArrayList<>(SMALL_DISK);
        command.add("true");
        try {
            return new ProcessBuilder(command)
                            .directory(folder.toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }
}
