package dev.valise.jobs;

import static dev.valise.Samples.freshName;
import static dev.valise.Samples.small;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.valise.Answer;
import dev.valise.AtOnce;
import dev.valise.Client;
import dev.valise.Samples;
import dev.valise.TableLock;
import dev.valise.TestService;
import dev.valise.transfer.BlobFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundImportTest {

    private final TestService service = TestService.shared();
    private final Client client = service.client();
    private final Client async = client.with("Prefer", "wait=1, respond-async");
    private final String name = freshName();
    private final String key = UUID.randomUUID().toString();

    @AfterEach
    void noUploadIsLeft() {
        await().untilAsserted(() ->
                assertThat(service.stored()).contains("loose_folder 0").noneMatch(line -> line.contains("uploads")));
    }

    @Test
    void aJobMakesItsProject() {
        Answer queued = async.importArchive(small("x"), "name=" + name).expect(202);

        Answer job = awaitState(queued, "succeeded");

        assertThat(job.field("progress")).isEqualTo("100");
        assertThat(client.get("/projects/" + job.field("projectId")).field("name"))
                .isEqualTo(name);
        assertThat(client.delete(queued.header("Location")).field("state")).isEqualTo("succeeded");
    }

    @Test
    void aBadArchiveFailsItsJobWithTheSameProblemAsAnImport() {
        byte[] junk = {1, 2, 3};

        Answer job = awaitState(async.importArchive(junk), "failed");

        assertThat(job.json().get("error"))
                .isEqualTo(client.importArchive(junk).expect(422).json());
    }

    @Test
    void aRunningJobShowsItsProgressAndCanBeCancelledWithoutATrace() throws SQLException {
        List<String> before = service.stored();
        Answer queued;
        try (var lock = new TableLock(service.database())) {
            queued = async.importArchive(small(name));
            lock.awaitImports(1);
            await().untilAsserted(() -> assertThat(
                            awaitState(queued, "running").json().get("progress").asInt())
                    .isBetween(10, 99));

            Answer cancelled = client.delete(queued.header("Location"));

            assertThat(cancelled.json().at("/error/code").asString()).isEqualTo("Cancelled");
        }
        await().untilAsserted(() -> assertThat(service.stored()).isEqualTo(before));
        assertThat(client.get(queued.header("Location")).field("state")).isEqualTo("cancelled");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void retriesWithOneKeyGetTheFirstResultEvenWhenTheyRace(boolean background) {
        Client retrying = (background ? async : client).with("Idempotency-Key", key);
        byte[] archive = small(name);

        List<Answer> answers = AtOnce.run(4, () -> retrying.importArchive(archive, "slug=" + key));

        assertThat(answers)
                .map(Answer::id)
                .containsOnly(retrying.importArchive(archive, "slug=" + key).id());
        if (background) {
            awaitState(answers.get(0), "succeeded");
        }
        assertThat(client.all("/projects", "q=" + name)).hasSize(1);
    }

    @Test
    void aKeyIsRefusedForAnotherArchiveOrOtherOptions() {
        Client retrying = client.with("Idempotency-Key", key);
        byte[] archive = small(name);
        retrying.importArchive(archive).expect(201);

        retrying.importArchive(small("Other")).problem(422, "IdempotencyKeyReused");
        retrying.importArchive(archive, "name=Other").problem(422, "IdempotencyKeyReused");
    }

    @Test
    void aJobThatFailedForAnotherCauseThanItsArchiveGivesItsKeyBack() {
        Client retrying = async.with("Idempotency-Key", key);
        byte[] archive = small(name);
        String rival = client.importArchive(archive, "slug=" + key).id();
        awaitState(retrying.importArchive(archive, "slug=" + key), "failed");
        client.delete("/projects/" + rival).expect(204);

        awaitState(retrying.importArchive(archive, "slug=" + key), "succeeded");
    }

    @Test
    void aJobOutlivesAnOutageOfTheBlobStore() throws IOException {
        Path projects = Files.createDirectories(service.dataDirectory().resolve("blobs/projects"));
        Path aside = Files.move(projects, projects.resolveSibling("aside"));
        Answer queued;
        try {
            Files.createFile(projects);
            queued = async.importArchive(Samples.large(name, 1).zip());
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> service.jdbc()
                            .sql("select exists (select from scheduled_tasks where last_failure is not null)")
                            .query(Boolean.class)
                            .single());
        } finally {
            Files.deleteIfExists(projects);
            Files.move(aside, projects);
        }

        awaitState(queued, "succeeded");
        // What the failed attempt left would otherwise wait for the next sweep.
        service.jdbc()
                .sql("select name from loose_folder")
                .query(String.class)
                .list()
                .forEach(service.bean(BlobFolders.class)::sweep);
    }

    @Test
    void finishedJobsAndKeysExpire() {
        byte[] archive = small(name);
        Client retrying = client.with("Idempotency-Key", key);
        String project = retrying.importArchive(archive).id();
        Answer old = awaitState(async.importArchive(archive), "succeeded");
        Answer recent = awaitState(async.importArchive(archive), "succeeded");
        service.jdbc()
                .sql("update job set finished_at = now() - interval '25 hours' where id = ?::uuid")
                .param(old.id())
                .update();
        service.jdbc()
                .sql("update idempotency_key set created_at = now() - interval '25 hours' where key = ?")
                .param(key)
                .update();

        service.bean(Expiry.class).expire();

        client.get("/jobs/" + old.id()).problem(404, "NotFound");
        client.get("/jobs/" + recent.id()).expect(200);
        assertThat(retrying.importArchive(archive).id()).isNotEqualTo(project);
    }

    private Answer awaitState(Answer job, String state) {
        return await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> client.get("/jobs/" + job.id()),
                        now -> now.field("state").equals(state));
    }
}
