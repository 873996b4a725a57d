package dev.valise.process;

import static dev.valise.Samples.BULK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.valise.Answer;
import dev.valise.AtOnce;
import dev.valise.Client;
import dev.valise.RawRequest;
import dev.valise.Samples;
import dev.valise.archive.TestArchive;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as it comes, on its embedded PostgreSQL. */
class CrashIT {

    private static final int KILLS = Integer.getInteger("valise.kills", 2);
    private static final int CLIENTS = 3;
    private static final TestArchive PROJECT = Samples.large("Survivor", 12);
    private static final byte[] ARCHIVE = PROJECT.zip();

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

    @TempDir
    Path folder;

    @Test
    void killingItLosesNothingAcknowledgedAndSigtermLetsTransfersFinish() throws Exception {
        ValiseProcess service = ValiseProcess.in(folder).start();
        try {
            for (int kill = 0; kill < KILLS; kill++) {
                killDuringImports(service);
                service = ValiseProcess.in(folder).start();
                assertWhole(service.client());
            }
            stopDuringTransfers(service);
        } finally {
            service.close();
        }
        assertThat(folder.resolve("data/postgres/postmaster.pid")).doesNotExist();
    }

    /** Several clients import without a pause, so the kill meets each at another moment. */
    private void killDuringImports(ValiseProcess service) {
        Client client = service.client();
        int before = acknowledged.size();
        List<CompletableFuture<Answer>> clients = Stream.generate(() -> AtOnce.start(() -> importUntilKilled(client)))
                .limit(CLIENTS)
                .toList();
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(2))
                .until(() -> acknowledged.size() > before + 1
                        && blobFolders().size() > projects(client).size());

        service.kill();

        assertThat(clients).map(CompletableFuture::join).containsOnlyNulls();
    }

    /** Returns the first refusal, or null if there was none. */
    private Answer importUntilKilled(Client client) {
        try {
            Answer answer = client.importArchive(ARCHIVE);
            for (; answer.status() == 201; answer = client.importArchive(ARCHIVE)) {
                acknowledged.add(answer.id());
            }
            return answer;
        } catch (UncheckedIOException killed) {
            return null;
        }
    }

    private void assertWhole(Client client) {
        List<String> projects = projects(client);
        assertThat(projects).containsAll(acknowledged);
        for (String id : projects) {
            TestArchive exported = client.export(id).archive();
            assertThat(exported.names()).containsAll(PROJECT.names());
            assertThat(Arrays.equals(exported.bytes(BULK), PROJECT.bytes(BULK))).isTrue();
        }
        await().untilAsserted(() -> assertThat(blobFolders()).containsExactlyInAnyOrderElementsOf(projects));
        await().untilAsserted(() -> assertThat(folder.resolve("data/tmp")).isEmptyDirectory());
    }

    private void stopDuringTransfers(ValiseProcess service) throws Exception {
        Client client = service.client();
        try (var download = new RawRequest(
                        client, "GET /projects/" + projects(client).get(0) + "/export");
                var upload = new RawRequest(client, "POST /projects/import", "Content-Length: " + ARCHIVE.length)) {
            assertThat(download.status()).isEqualTo(200);
            upload.send(Arrays.copyOf(ARCHIVE, ARCHIVE.length - 1));

            service.askToStop();
            await().until(() -> service.log().contains("Commencing graceful shutdown"));

            assertThat(upload.send(new byte[] {ARCHIVE[ARCHIVE.length - 1]}).status())
                    .isEqualTo(201);
            assertThat(download.rest().endsWith("\r\n0\r\n\r\n")).isTrue();
        }
    }

    private static List<String> projects(Client client) {
        return client.all("/projects").stream()
                .map(project -> project.get("id").asString())
                .toList();
    }

    private List<String> blobFolders() {
        File projects = folder.resolve("data/blobs/projects").toFile();
        return projects.exists() ? List.of(projects.list()) : List.of();
    }
}
