package dev.valise.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.valise.Client;
import dev.valise.RawRequest;
import dev.valise.Samples;
import dev.valise.TestService;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On loopback with nothing configured. */
class OpenAccessTest {

    private final Client client = TestService.shared().client();
    private final byte[] archive = Samples.small("Open");

    @Test
    void thisMachineNeedsNoToken() {
        assertThat(client.get("/session").text()).isEqualTo("{\"owner\":\"local\",\"open\":true}");
        client.with("Origin", client.base().toString()).preview(archive).expect(200);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, https://other.example",
        "Origin, http://127.0.0.1:1",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void anotherSiteCannotWrite(String header, String value) {
        client.with(header, value).importArchive(archive).problem(403, "Forbidden");
    }

    @ParameterizedTest
    @CsvSource({
        "Host: localhost:8080, 200",
        "Host: [::1]:8080, 200",
        "Host: rebound.example, 403",
        "Host: 127.0.0.1.example, 403",
        "X-Forwarded-For: 192.0.2.1, 403",
        "X-Real-IP: 192.0.2.1, 403",
        "X-Forwarded-Proto: https, 403",
        "Via: 1.1 gateway, 403"
    })
    void onlyThisMachinesOwnNamesAreAnswered(String header, int status) throws IOException {
        try (var request = new RawRequest(client, "GET /projects", header)) {
            assertThat(request.status()).isEqualTo(status);
        }
    }
}
