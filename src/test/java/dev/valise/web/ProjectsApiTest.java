package dev.valise.web;

import static dev.valise.Samples.freshName;
import static dev.valise.Samples.small;
import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Answer;
import dev.valise.Client;
import dev.valise.RawRequest;
import dev.valise.TestService;
import dev.valise.archive.Json;
import dev.valise.format.Awkward;
import dev.valise.format.bookstack.BookStackFixture;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectsApiTest {

    private final TestService service = TestService.shared();
    private final Client client = service.client();
    private final String name = freshName();
    private final String slug = "s-" + UUID.randomUUID();

    @Test
    void anImportAnswersWithTheProjectAndWhereToFindIt() {
        Answer imported = client.importArchive(small(name)).expect(201);

        assertThat(client.get(imported.header("Location")).expect(200).json()).isEqualTo(imported.json());
    }

    @Test
    void optionsMayBeFormFieldsAfterTheFile() {
        Answer imported =
                client.postForm("/projects/import", "x.zip", small(name), "name=Ünï 龍", "slug=" + slug, "strict=");

        assertThat(imported.expect(201).field("name")).isEqualTo("Ünï 龍");
        assertThat(imported.field("slug")).isEqualTo(slug);
    }

    @ParameterizedTest
    @CsvSource({"dryRun, 200", "dryrun=true, 400", "dry_run=true, 400"})
    void aDryRunThatIsSpelledOddlyKeepsNothing(String query, int status) {
        client.send("POST", "/projects/import?" + query, BodyPublishers.ofByteArray(small(name)))
                .expect(status);

        assertThat(client.all("/projects", "q=" + name)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"attachment; filename=\"", ";", "attachment; filename*=x"})
    void aMalformedFileNameIsIgnored(String disposition) {
        client.with("Content-Disposition", disposition).preview(small(name)).expect(200);
    }

    @Test
    void aChangeThatCannotBeAnsweredIsNotMade() {
        String id = client.importArchive(small(name)).id();

        client.with("Accept", "text/plain")
                .patch(id, Json.object().put("name", "Other"))
                .problem(406, "BadRequest");

        assertThat(client.get("/projects/" + id).field("name")).isEqualTo(name);
    }

    @Test
    void aRawBodyThatClaimsToBeAFormIsStillTheArchive() {
        Client curl = client.with("Content-Type", "application/x-www-form-urlencoded");

        assertThat(curl.importArchive(small("x"), "name=" + name).expect(201).field("name"))
                .isEqualTo(name);
    }

    @Test
    void aFormWithoutItsFileOrItsEndIsRefused() {
        Client form = client.with("Content-Type", "multipart/form-data; boundary=b");
        String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\nPK";

        assertThat(form.send("POST", "/projects/import", BodyPublishers.ofString(part.formatted("zip") + "\r\n--b--"))
                        .problem(400, "BadRequest"))
                .contains("no part named \"file\"");
        form.send("POST", "/projects/import", BodyPublishers.ofString(part.formatted("file")))
                .problem(400, "BadRequest");
        client.with("Content-Type", "multipart/form-data")
                .importArchive(small(name))
                .problem(400, "BadRequest");
    }

    @Test
    void aGivenNameIsUsedAsItIsAndATakenSlugIsRefused() {
        client.importArchive(small(name), "slug=" + slug).expect(201);

        assertThat(client.preview(small(name)).field("suggestedName")).isEqualTo(name + " (2)");
        assertThat(client.importArchive(small("x"), "name=" + name).field("name"))
                .isEqualTo(name);
        client.importArchive(small(name), "slug=" + slug).problem(409, "SlugTaken");
    }

    @Test
    void aDryRunFindsWhatAnImportWouldAndKeepsNothing() {
        byte[] archive = BookStackFixture.sample(name).with("stray.txt", "?").zip();
        List<String> before = service.stored();

        Answer rehearsed = client.importArchive(archive, "dryRun=true").expect(200);

        assertThat(service.stored()).isEqualTo(before);
        assertThat(rehearsed.findings())
                .isNotEmpty()
                .isEqualTo(client.importArchive(archive).findings());
    }

    @Test
    void strictRefusesAWarningAndLeavesNothing() {
        var archive = BookStackFixture.sample(name);
        String file = archive.names().stream()
                .filter(entry -> entry.startsWith("files/"))
                .findFirst()
                .orElseThrow();
        List<String> before = service.stored();

        Answer refused = client.importArchive(archive.without(file).zip(), "strict=true");

        refused.problem(422, "ValidationFailed");
        assertThat(refused.warnings()).anyMatch(line -> line.contains("MissingFile"));
        assertThat(service.stored()).isEqualTo(before);
    }

    @Test
    void theListIsNewestFirstPagedAndSearchable() {
        List<String> ids = Stream.of("a", "b 100%", "c")
                .map(ending -> client.importArchive(small(name + ending)).id())
                .toList();

        assertThat(client.all("/projects", "limit=2", "q=" + name.toUpperCase(Locale.ROOT)))
                .map(project -> project.get("id").asString())
                .containsExactly(ids.get(2), ids.get(1), ids.get(0));
        assertThat(client.all("/projects", "q=" + name + "%")).isEmpty();
    }

    @Test
    void aChangeTouchesOnlyWhatItNames() {
        String id = client.importArchive(small(name)).id();

        client.patch(id, Json.object().put("description", "New words").put("slug", slug))
                .expect(200);
        Answer changed = client.get("/projects/" + id);

        assertThat(List.of(changed.field("name"), changed.field("slug"), changed.field("description")))
                .containsExactly(name, slug, "New words");
        assertThat(client.patch(id, Json.object().putNull("description"))
                        .json()
                        .get("description")
                        .isNull())
                .isTrue();
        client.patch(client.importArchive(small(name)).id(), Json.object().put("slug", slug))
                .problem(409, "SlugTaken");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "[]", "{", "{\"name\":\" \"}", "{\"name\":null}", "{\"slug\":\"A b\"}", "{\"id\":\"x\"}"})
    void aChangeThatMakesNoSenseIsRefused(String body) {
        String id = client.importArchive(small(name)).id();

        client.send("PATCH", "/projects/" + id, BodyPublishers.ofString(body)).problem(400, "BadRequest");
    }

    @Test
    void anyNameSurvivesAndCollides() {
        String awkward = name + String.join("", Awkward.PIECES);
        client.importArchive(small(awkward)).expect(201);

        String id = client.importArchive(small(awkward)).id();

        assertThat(client.get("/projects/" + id).field("name")).isEqualTo(awkward + " (2)");
        assertThat(client.export(id).expect(200).header("Content-Disposition")).matches("attachment; [ -~]+");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format=pdf",
                "strict=maybe",
                "timestamp=yesterday",
                "timestamp=0001-01-01T00:00:00Z",
                "version=9"
            })
    void aBadExportOptionIsNamed(String option) {
        String id = client.importArchive(small(name)).id();

        assertThat(client.export(id, option).problem(400, "BadRequest")).contains(option.split("=", 2)[1]);
    }

    @Test
    void everyRefusalIsAProblem() throws IOException {
        client.get("/projects/" + UUID.randomUUID()).problem(404, "NotFound");
        client.get("/projects/not-an-id").problem(404, "NotFound");
        client.get("/nowhere").problem(404, "NotFound");
        client.get("/projects", "cursor=x").problem(400, "BadRequest");
        client.get("/projects", "limit=0").problem(400, "BadRequest");
        client.delete("/formats").problem(405, "BadRequest");
        client.with("Accept", "text/html").get("/nowhere").problem(404, "NotFound");
        for (String target : List.of("/projects?q=%zz", "/projects/a%2Fb", "/projects;x", "/projects/{")) {
            try (var request = new RawRequest(client, "GET " + target)) {
                assertThat(request.status()).as(target).isEqualTo(400);
                assertThat(request.rest()).as(target).contains("application/problem+json", "BadRequest");
            }
        }
    }
}
